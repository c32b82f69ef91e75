<script lang="ts">
import { Products } from '#lib/api/fragments.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { countedUpTo } from '#lib/format/words.ts';
import ApplicationTable from '#lib/ui/ApplicationTable.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import PauseButton from '#lib/ui/PauseButton.svelte';
import { neighboursOf, param } from '#lib/ui/url-state.ts';
import { afterNavigate } from '$app/navigation';
import { getApplicantSearch } from './applicant-search.svelte.ts';
import { filtersFor, variablesInUrl } from './filters.ts';
import { Applications } from './operations.ts';

const session = getSession();
const products = new Query(Products, () => ({}));
const applicant = getApplicantSearch();
const list = new LiveQuery(Applications, () => ({
  ...variablesInUrl(),
  applicant: applicant.value || null,
}));
const filters = $derived(
  filtersFor(products.data?.products ?? [], session.may('INSPECT') ? applicant : undefined),
);

// The search outlasts paging and a look at one result, but not a fresh visit to the list.
afterNavigate(({ type, from, to }) => {
  const isWithin = from?.url.pathname === to?.url.pathname;
  if (type !== 'popstate' && !isWithin) applicant.value = '';
});
</script>

<Page title="Applications">
  {#snippet actions()}
    {#if session.may('SUBMIT')}
      <a class="button" href="/applications/repayments">Record repayments</a>
    {/if}
  {/snippet}
  <FilterBar {filters} />
  <Loaded query={list}>
    {#snippet children({ applications: { nodes, pageInfo, totalCount } })}
      <Card title={countedUpTo(totalCount, 'application')} flush>
        {#snippet aside()}
          <PauseButton query={list} />
        {/snippet}
        {#if nodes.length > 0}
          <ApplicationTable rows={nodes} isStale={list.isStale} />
        {:else if totalCount > 0 || applicant.value || filters.some(({ name }) => param(name))}
          <Empty title="No application matches">
            {#if applicant.value}
              The whole ID or email must match. An erased application cannot be found by either.
            {/if}
            <a
              href="/applications"
              onclick={() => {
                applicant.value = '';
              }}
              >Show them all</a
            >
          </Empty>
        {:else}
          <Empty title="No applications yet">
            They appear here as they arrive.
            {#if session.may('SUBMIT')}
              <a href="/applications/new">Submit the first one</a>
            {/if}
          </Empty>
        {/if}
        <Pager {...neighboursOf(pageInfo)} />
      </Card>
    {/snippet}
  </Loaded>
</Page>
