<script lang="ts">
import Badge from '#lib/ui/Badge.svelte';
import Empty from '#lib/ui/Empty.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import type { Delivery } from '../operations.ts';
import { answerOf, eventName, standingOfDelivery } from '../words.ts';
import DeliveryDetails from './DeliveryDetails.svelte';

interface Props {
  rows: Delivery[];
  isStale: boolean;
  isSending: boolean;
  onchange(): void;
}

let { rows, isStale, isSending, onchange }: Props = $props();
const picked = new Opened<Delivery>();

// The open delivery follows its row, and stays as last seen once newer ones push it off the page.
$effect(() => {
  const latest = rows.find(({ id }) => id === picked.current?.id);
  if (latest) picked.open(latest);
});
</script>

{#snippet event(delivery: Delivery)}
  <button type="button" class="opens-row" onclick={() => picked.open(delivery)}>
    {eventName(delivery.type)}
  </button>
  <span class="brief muted small"><Time at={delivery.createdAt} /></span>
{/snippet}
{#snippet about({ application }: Delivery)}
  {application?.externalId ?? application?.product.name}
{/snippet}
{#snippet status(delivery: Delivery)}
  <Badge {...standingOfDelivery(delivery)} />
{/snippet}
{#snippet answer({ attempts }: Delivery)}
  {@const last = attempts.at(-1)}
  <span class="muted">{last && answerOf(last)}</span>
{/snippet}
{#snippet queued({ createdAt }: Delivery)}
  <span class="muted"><Time at={createdAt} /></span>
{/snippet}

{#if rows.length > 0}
  <Table
    label="Deliveries"
    {rows}
    {isStale}
    pickedId={picked.current?.id}
    columns={[
      { title: 'Event', cell: event },
      { title: 'Application', cell: about, needs: 'wide' },
      { title: 'Status', cell: status, width: '110px' },
      { title: 'Last attempt', cell: answer, needs: 'medium' },
      { title: 'Queued', cell: queued, width: '110px', isNumber: true, needs: 'medium' },
    ]}
  />
{:else}
  <Empty title="No deliveries">Those of the last 30 days are kept.</Empty>
{/if}
{#if picked.current}
  <DeliveryDetails delivery={picked.current} {isSending} {onchange} onclose={picked.close} />
{/if}
