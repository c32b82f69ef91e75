<script lang="ts">
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { humanize } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Pager from '#lib/ui/Pager.svelte';
import PauseButton from '#lib/ui/PauseButton.svelte';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { hrefWith, param } from '#lib/ui/url-state.ts';
import EventDetails from './EventDetails.svelte';
import { EVENT_TYPES, nameOfEvent } from './event-types.ts';
import { type AuditEvent, AuditEvents } from './operations.ts';

const PAGE_SIZE = 50;

// The log runs oldest first, and is shown newest first.
const log = new LiveQuery(
  AuditEvents,
  () => {
    const [after, type] = [param('after'), param('type')];
    return {
      ...(after ? { first: PAGE_SIZE, after } : { last: PAGE_SIZE, before: param('before') }),
      applicationId: param('application'),
      types: type ? [type] : null,
    };
  },
  { events: null },
);
let picked = $state.raw<AuditEvent | null>(null);
</script>

{#snippet index(event: AuditEvent)}
  <span class="muted">{formatCount(event.index)}</span>
{/snippet}
{#snippet what(event: AuditEvent)}
  <button
    type="button"
    class="opens-row"
    onclick={() => {
      picked = event;
    }}
  >
    {nameOfEvent(event.type)}
  </button>
  {#if event.node}
    <span class="muted">· {humanize(event.node)}</span>
  {/if}
{/snippet}
{#snippet subject({ application, run }: AuditEvent)}
  {#if application}
    <a href="/runs/{(run ?? application.run).id}"
      >{application.externalId ?? application.product.name}</a
    >
    {#if application.erasedAt}
      <span class="muted">Erased</span>
    {/if}
  {/if}
{/snippet}
{#snippet who({ actor }: AuditEvent)}
  <span class={{ muted: !actor }}>{actor?.name ?? 'Lendgraph'}</span>
{/snippet}
{#snippet when(event: AuditEvent)}
  <span class="muted"><Time at={event.at} /></span>
{/snippet}

<FilterBar filters={[{ name: 'type', label: 'Event', options: EVENT_TYPES }]} />
<Loaded query={log}>
  {#snippet children({ auditEvents: { nodes, pageInfo } })}
    <Card title={param('application') ? 'Events of one application' : 'Events'} flush>
      {#snippet aside()}
        {#if param('application')}
          <a class="small" href={hrefWith({ application: null })}>Show the whole log</a>
        {/if}
        <PauseButton query={log} />
      {/snippet}
      {#if nodes.length > 0}
        <Table
          label="Audit events"
          rows={nodes.toReversed()}
          pickedId={picked?.id}
          isStale={log.isStale}
          columns={[
            { title: 'No.', cell: index, width: '96px', isNumber: true, needs: 'medium' },
            { title: 'Event', cell: what },
            { title: 'Application', cell: subject, width: '24%', needs: 'medium' },
            { title: 'By', cell: who, width: '20%', needs: 'medium' },
            { title: 'When', cell: when, width: '104px', isNumber: true },
          ]}
        />
      {:else}
        <Empty title="No event matches"><a href="/audit">Show them all</a></Empty>
      {/if}
      <Pager
        newer={pageInfo.hasNextPage ? { after: pageInfo.endCursor } : null}
        older={pageInfo.hasPreviousPage ? { before: pageInfo.startCursor } : null}
      />
    </Card>
  {/snippet}
</Loaded>
{#if picked}
  <EventDetails
    event={picked}
    onclose={() => {
      picked = null;
    }}
  />
{/if}
