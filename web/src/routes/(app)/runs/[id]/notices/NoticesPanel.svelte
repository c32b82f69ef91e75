<script lang="ts">
import Card from '#lib/ui/Card.svelte';
import type { PanelProps } from '../panel.ts';
import { panelQuery } from '../panel-query.svelte.ts';
import NoticeItem from './NoticeItem.svelte';
import { CaseNotices } from './operations.ts';

let { application }: PanelProps = $props();

const query = panelQuery(CaseNotices, () => application);
const notices = $derived(query.data?.application?.notices.toReversed() ?? []);
</script>

{#if notices.length > 0}
  <Card title="Notices">
    <ul class="stack">
      {#each notices as notice (notice.id)}
        <li class="stack tight">
          <NoticeItem
            {notice}
            isErased={!!application.erasedAt}
            canBeEmailed={!!query.data?.noticesAreEmailed}
            ondone={() => query.refresh()}
          />
        </li>
      {/each}
    </ul>
  </Card>
{/if}

<style>
li + li {
  padding-top: var(--gap);
  border-top: 1px solid var(--line);
}
</style>
