<script lang="ts">
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import { POLICY_EVENTS } from '../../operations.ts';
import DraftPage from './DraftPage.svelte';
import { DraftById } from './operations.ts';

let { id }: { id: string } = $props();

const query = new LiveQuery(DraftById, () => ({ id }), { events: POLICY_EVENTS });
</script>

<div class="stack">
  <Loaded {query}>
    {#snippet children({ policyDraft })}
      {#if policyDraft}
        <DraftPage loaded={policyDraft} reload={() => query.refresh()} />
      {:else}
        <Page title="Draft">
          <Empty title="There is no such draft"><a href="/policies">Go to the policies</a></Empty>
        </Page>
      {/if}
    {/snippet}
  </Loaded>
</div>
