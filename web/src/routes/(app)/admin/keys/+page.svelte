<script lang="ts">
import KeyTable from '#lib/access/KeyTable.svelte';
import { KEY_EVENTS } from '#lib/access/operations.ts';
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import { hrefWith, neighboursOf, pageInUrl, param } from '#lib/ui/url-state.ts';
import { Keys, Services } from '../operations.ts';
import ServiceKeyDialog from './ServiceKeyDialog.svelte';

const STATUSES = (['ACTIVE', 'EXPIRED', 'REVOKED'] as const).map((value) => ({
  value,
  label: humanize(value),
}));

const list = new LiveQuery(
  Keys,
  () => ({
    ...pageInUrl(50),
    search: param('search'),
    status: STATUSES.find(({ value }) => value === param('status'))?.value,
    principalId: param('service'),
    personId: param('person'),
  }),
  { events: KEY_EVENTS },
);
const services = new Query(Services, () => ({}));
const options = $derived(
  (services.data?.principals.nodes ?? [])
    .map(({ id, name, role }) => ({ value: id, label: `${name} · ${humanize(role)}` }))
    .toSorted((a, b) => a.label.localeCompare(b.label)),
);
const creating = new Opened<true>();

function close(): void {
  creating.close();
  list.refresh();
  services.refresh();
}
</script>

<Page title="API keys">
  {#snippet actions()}
    <button type="button" class="button solid" onclick={() => creating.open(true)}>New key…</button>
  {/snippet}
  <FilterBar
    filters={[
      { name: 'search', label: 'Search', type: 'search' },
      { name: 'service', label: 'Partner or service', options },
      { name: 'status', label: 'Status', options: STATUSES },
    ]}
  />
  <Loaded query={list}>
    {#snippet children({ apiKeys: { nodes, pageInfo, totalCount } })}
      <Card
        title="{counted(totalCount, 'key')}{param('person') ? ' that one person owns or made' : ''}"
        flush
      >
        {#snippet aside()}
          {#if param('person')}
            <a class="small" href={hrefWith({ person: null })}>Show everyone's</a>
          {/if}
        {/snippet}
        <KeyTable
          rows={nodes}
          empty="No key matches"
          hasOwners
          isStale={list.isStale}
          onchange={() => list.refresh()}
        />
        <Pager {...neighboursOf(pageInfo)} />
      </Card>
    {/snippet}
  </Loaded>
</Page>
{#if creating.current}
  <ServiceKeyDialog services={options} onclose={close} />
{/if}
