<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import ScreenReport from '#lib/fairness/ScreenReport.svelte';
import { formatShare, periodOf } from '#lib/format/figures.ts';
import { counted } from '#lib/format/words.ts';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { param } from '#lib/ui/url-state.ts';
import { FairLending } from './operations.ts';

let { product }: { product: string } = $props();

// Not a live query, because every reading is an audit event.
const query = new Query(FairLending, () => ({ product, ...periodOf(param('from'), param('to')) }));
</script>

<Loaded {query}>
  {#snippet children({ fairLending: screen })}
    {#if screen.cases === 0}
      <Empty title="No approvals or declines in this period" />
    {:else if screen.fields.length === 0}
      <Empty title="This product has no monitoring fields">
        Give a field the class “monitoring” in <a href="/policies/{product}">its policy</a>.
      </Empty>
    {:else}
      <div class="stack" aria-busy={query.isStale}>
        <p>
          <b>{counted(screen.cases, 'decision')}</b>, of which
          <b>{formatShare(screen.approved / screen.cases)}</b> are approvals.
        </p>
        <ScreenReport
          {screen}
          rateMeans="Approvals among approvals and declines, whether the policy or a person decided."
        />
      </div>
    {/if}
  {/snippet}
</Loaded>

<style>
[aria-busy="true"] {
  opacity: 0.6;
  transition: opacity 0s 0.2s;
}
</style>
