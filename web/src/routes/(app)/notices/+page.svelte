<script lang="ts">
import { LiveQuery } from '#lib/api/live-query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { counted } from '#lib/format/words.ts';
import { NOTICE_EVENTS, type Notice } from '#lib/notices/operations.ts';
import { KINDS, STATUSES } from '#lib/notices/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import FilterBar from '#lib/ui/FilterBar.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import Pager from '#lib/ui/Pager.svelte';
import PauseButton from '#lib/ui/PauseButton.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import { neighboursOf, pageInUrl, param } from '#lib/ui/url-state.ts';
import NoticeTable from './NoticeTable.svelte';
import { Notices } from './operations.ts';

const PAGE_SIZE = 25;
/** No event says that a deadline has passed. */
const POLL_MS = 30_000;
const OWED: Notice['status'][] = ['DUE', 'OVERDUE'];
const FILTERS = [
  {
    name: 'status',
    label: 'Status',
    unset: 'Due and overdue',
    options: Object.entries(STATUSES).map(([value, { word }]) => ({ value, label: word })),
  },
  {
    name: 'kind',
    label: 'Kind',
    options: Object.entries(KINDS).map(([value, label]) => ({ value, label })),
  },
];

function chosen<Key extends string>(name: string, among: Record<Key, unknown>): Key | null {
  const value = param(name) ?? '';
  return Object.hasOwn(among, value) ? (value as Key) : null;
}

const session = getSession();
const status = $derived(chosen('status', STATUSES));
const kind = $derived(chosen('kind', KINDS));
const list = new LiveQuery(
  Notices,
  () => ({ ...pageInUrl(PAGE_SIZE), status: status ? [status] : OWED, kind }),
  session.may('INSPECT')
    ? { events: [...NOTICE_EVENTS, 'run.resumed', 'offer.accepted', 'lender_details.changed'] }
    : { product: null },
);
poll(list, POLL_MS, () => !list.isPaused);
</script>

<FilterBar filters={FILTERS} />
<Loaded query={list}>
  {#snippet children({ lenderDetails, overdue, notices: { nodes, pageInfo, totalCount } })}
    {#if !lenderDetails}
      <Callout tone="warn">
        No notice can go out until the lender's and its regulator's details are set.
        {#if session.may('COMPLY')}
          <a href="/notices/lender">Set them</a>
        {/if}
      </Callout>
    {/if}
    {#if overdue.totalCount > 0}
      <Callout tone="bad">
        <a href="/notices?status=OVERDUE"
          >{counted(overdue.totalCount, 'notice is', 'notices are')} overdue</a
        >
      </Callout>
    {/if}
    <Card title={counted(totalCount, 'notice')} flush>
      {#snippet aside()}
        <span class="muted small">Nearest deadline first</span>
        <PauseButton query={list} />
      {/snippet}
      {#if nodes.length > 0}
        <NoticeTable rows={nodes} isStale={list.isStale} ondone={() => list.refresh()} />
      {:else if totalCount > 0 || status || kind}
        <Empty title="No notice matches"><a href="/notices">Show all that are owed</a></Empty>
      {:else}
        <Empty title="No notice is owed">
          Each decline, counteroffer and request for information stays here until it is delivered.
        </Empty>
      {/if}
      <Pager {...neighboursOf(pageInfo)} words={['First', 'Sooner', 'Later']} />
    </Card>
  {/snippet}
</Loaded>
