<script lang="ts">
import { Query } from '#lib/api/query.svelte.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted, humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import Table from '#lib/ui/Table.svelte';
import { neighboursOf, pageInUrl } from '#lib/ui/url-state.ts';
import AddDialog from './AddDialog.svelte';
import { type Endpoint, Endpoints } from './operations.ts';
import { standingOfEndpoint } from './words.ts';

const list = new Query(Endpoints, () => pageInUrl(50));
const adding = new Opened<true>();
poll(list, 5_000);

function close(): void {
  adding.close();
  list.refresh();
}
</script>

{#snippet url(endpoint: Endpoint)}
  <a class="opens-row" href="/webhooks/{endpoint.id}">{endpoint.url}</a>
  <span class="brief muted small">{endpoint.owner.name}</span>
{/snippet}
{#snippet owner({ owner }: Endpoint)}
  {owner.name} <span class="muted">· {humanize(owner.role)}</span>
{/snippet}
{#snippet events({ eventTypes }: Endpoint)}
  {eventTypes ? counted(eventTypes.length, 'type') : 'Every type'}
{/snippet}
{#snippet status(endpoint: Endpoint)}
  <Badge {...standingOfEndpoint(endpoint)} />
{/snippet}
{#snippet pending({ pendingCount }: Endpoint)}
  {formatCount(pendingCount)}
{/snippet}
{#snippet failed({ failedCount }: Endpoint)}
  {formatCount(failedCount)}
{/snippet}

<Page title="Webhooks">
  {#snippet summary()}
    Decisions, requests, offers, notices and alerts, posted to other systems as they happen.
  {/snippet}
  {#snippet actions()}
    <button type="button" class="button solid" onclick={() => adding.open(true)}>
      Add an endpoint…
    </button>
  {/snippet}
  <Loaded query={list}>
    {#snippet children({ webhookEndpoints: { nodes, pageInfo, totalCount } })}
      <Card title={counted(totalCount, 'endpoint')} flush>
        {#if nodes.length > 0}
          <Table
            label="Endpoints"
            rows={nodes}
            isStale={list.isStale}
            columns={[
              { title: 'URL', cell: url },
              { title: 'Owner', cell: owner, needs: 'medium' },
              { title: 'Events', cell: events, width: '110px', needs: 'wide' },
              { title: 'Status', cell: status, width: '130px' },
              { title: 'Pending', cell: pending, width: '90px', isNumber: true, needs: 'medium' },
              { title: 'Failed', cell: failed, width: '90px', isNumber: true, needs: 'medium' },
            ]}
          />
        {:else}
          <Empty title="No endpoints yet">Partners can also add their own through the API.</Empty>
        {/if}
        <Pager {...neighboursOf(pageInfo)} />
      </Card>
    {/snippet}
  </Loaded>
</Page>
{#if adding.current}
  <AddDialog onclose={close} />
{/if}
