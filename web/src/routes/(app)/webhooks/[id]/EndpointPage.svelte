<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { humanize } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Fact from '#lib/ui/Fact.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Page from '#lib/ui/Page.svelte';
import Pager from '#lib/ui/Pager.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import Time from '#lib/ui/Time.svelte';
import { neighboursOf, pageInUrl, param } from '#lib/ui/url-state.ts';
import { EndpointWithLog, RedeliverAll, TestEndpoint } from '../operations.ts';
import { eventName, standingOfEndpoint } from '../words.ts';
import DeliveryTable from './DeliveryTable.svelte';
import EndpointActions from './EndpointActions.svelte';

let { id }: { id: string } = $props();

const STATUSES = (['PENDING', 'DELIVERED', 'FAILED'] as const).map((value) => ({
  value,
  label: value === 'PENDING' ? 'Pending or retrying' : humanize(value),
}));

const api = getApi();
const action = new Action();
const query = new Query(EndpointWithLog, () => ({
  id,
  status: STATUSES.find(({ value }) => value === param('status'))?.value,
  ...pageInUrl(50),
}));
const refresh = () => query.refresh();
poll(query, 2_000);

async function queue(operation: typeof TestEndpoint | typeof RedeliverAll): Promise<void> {
  await action.run(async () => (await api.mutate(operation, { id })).result.userErrors);
  refresh();
}
</script>

<Loaded {query}>
  {#snippet children({ webhookEndpoint: endpoint })}
    {#if endpoint}
      {@const { owner, deliveries, pendingCount, failedCount } = endpoint}
      {@const isSending = endpoint.status === 'ENABLED' && !owner.disabledAt}
      <Page title={new URL(endpoint.url).host}>
        {#snippet badge()}
          <Badge {...standingOfEndpoint(endpoint)} />
        {/snippet}
        {#snippet actions()}
          <EndpointActions {endpoint} {action} onchange={refresh} />
        {/snippet}
        <Errors errors={action.errors} />
        {#if !isSending}
          <Callout tone="warn">
            {endpoint.status === 'GONE' ? 'It answered 410 Gone, which disabled it.' : ''}
            Nothing is sent until {owner.disabledAt ? owner.name : 'it'} is enabled. It then gets
            all that it missed.
          </Callout>
        {/if}
        <Card title="Endpoint">
          <dl class="facts">
            <Fact label="URL">{endpoint.url}</Fact>
            <Fact label="Owner">{owner.name} · {humanize(owner.role)}</Fact>
            <Fact label="Applications">{endpoint.allApplications ? 'All' : "The owner's"}</Fact>
            <Fact label="Events"
              >{endpoint.eventTypes?.map(eventName).join(', ') ?? 'Every type'}</Fact
            >
            <Fact label="Not delivered">
              {formatCount(pendingCount)} pending, {formatCount(failedCount)} failed
            </Fact>
            {#if endpoint.overlapEndsAt}
              <Fact label="The old secret stops"><Time at={endpoint.overlapEndsAt} /></Fact>
            {/if}
            <Fact label="Added"><Time at={endpoint.createdAt} /></Fact>
          </dl>
        </Card>
        <FilterBar filters={[{ name: 'status', label: 'Status', options: STATUSES }]} />
        <Card title="Deliveries" flush>
          {#snippet aside()}
            {#if isSending && pendingCount + failedCount > 0}
              <button type="button" class="button compact" onclick={() => queue(RedeliverAll)}>
                Retry all now
              </button>
            {/if}
            {#if isSending}
              <button type="button" class="button compact" onclick={() => queue(TestEndpoint)}>
                Send a test event
              </button>
            {/if}
          {/snippet}
          <DeliveryTable
            rows={deliveries.nodes}
            isStale={query.isStale}
            {isSending}
            onchange={refresh}
          />
          <Pager {...neighboursOf(deliveries.pageInfo)} />
        </Card>
      </Page>
    {:else}
      <Page title="Not found">
        <Empty title="There is no such endpoint"><a href="/webhooks">Go to the webhooks</a></Empty>
      </Page>
    {/if}
  {/snippet}
</Loaded>

<style>
.facts {
  max-width: 640px;
}
</style>
