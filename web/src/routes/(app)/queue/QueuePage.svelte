<script lang="ts">
import { Products } from '#lib/api/fragments.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import ClaimControls from '#lib/desk/ClaimControls.svelte';
import { Claims } from '#lib/desk/claims.svelte.ts';
import NextCaseButton from '#lib/desk/NextCaseButton.svelte';
import { getSitting } from '#lib/desk/next-case.svelte.ts';
import { CASE_EVENTS } from '#lib/desk/operations.ts';
import { countedUpTo } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import PauseButton from '#lib/ui/PauseButton.svelte';
import { focusedRow } from '#lib/ui/Table.svelte';
import { neighboursOf, pageInUrl, param } from '#lib/ui/url-state.ts';
import { casesInUrl, claimsInUrl, filtersFor } from './filters.ts';
import { Queue } from './operations.ts';
import QueueTable from './QueueTable.svelte';

const PAGE_SIZE = 25;

const session = getSession();
const sitting = getSitting();
const products = new Query(Products, () => ({}));
const list = new LiveQuery(
  Queue,
  () => ({ ...pageInUrl(PAGE_SIZE), ...casesInUrl(), ...claimsInUrl(session.viewer?.id) }),
  { events: [...CASE_EVENTS, 'run.paused', 'run.resumed', 'run.cancelled'] },
);
const claims = new Claims(() => list.refresh());
const filters = $derived(filtersFor(products.data?.products ?? []));
const rows = $derived(list.data?.queue.nodes.map((it) => ({ ...it, id: it.run.id })) ?? []);

$effect(() => {
  sitting.filters = casesInUrl();
  sitting.skipped = [];
});
</script>

<Page title="Queue">
  {#snippet actions()}
    {#if session.may('REVIEW')}
      <NextCaseButton />
    {/if}
  {/snippet}
  <FilterBar {filters} />
  <ClaimControls {claims} target={() => focusedRow(rows)} />
  <Loaded query={list}>
    {#snippet children({ queue: { pageInfo, totalCount } })}
      <Card title={countedUpTo(totalCount, 'case')} flush>
        {#snippet aside()}
          <span class="muted small">Nearest deadline first</span>
          <PauseButton query={list} />
        {/snippet}
        {#if rows.length > 0}
          <QueueTable {rows} {claims} isStale={list.isStale} />
        {:else if totalCount > 0 || filters.some(({ name }) => param(name))}
          <Empty title="No case matches"><a href="/queue">Show them all</a></Empty>
        {:else}
          <Empty title="The queue is clear">Referred cases appear here as they arrive.</Empty>
        {/if}
        <Pager {...neighboursOf(pageInfo)} words={['First', 'Sooner', 'Later']} />
      </Card>
    {/snippet}
  </Loaded>
</Page>
