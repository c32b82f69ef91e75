<script lang="ts">
import { untrack } from 'svelte';
import { Query } from '#lib/api/query.svelte.ts';
import { isUnderWay, JOB_STATUSES } from '#lib/files/jobs.ts';
import { formatCountOrDash } from '#lib/format/figures.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { Opened } from '#lib/ui/opened.svelte.ts';
import Pager from '#lib/ui/Pager.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import Table from '#lib/ui/Table.svelte';
import Time from '#lib/ui/Time.svelte';
import { hrefWith, neighboursOf, pageInUrl, param, setParams } from '#lib/ui/url-state.ts';
import { obstacleToTrial } from '../obstacles.ts';
import type { Workbench } from '../workbench.svelte.ts';
import BacktestView from './BacktestView.svelte';
import { BacktestList, type BacktestRow } from './operations.ts';
import StartDialog from './StartDialog.svelte';
import { describeCases } from './words.ts';

let { bench }: { bench: Workbench } = $props();

const draft = $derived(bench.draft);
const query = new Query(BacktestList, () => ({ product: draft.productKey, ...pageInUrl(5) }));
const rows = $derived(query.data?.backtests.nodes ?? []);
const pickedId = $derived(param('backtest') ?? rows.find(({ hash }) => hash === draft.hash)?.id);
const obstacle = $derived(obstacleToTrial(bench));
const dialog = new Opened<'start'>();
poll(query, 500, () => rows.some(isUnderWay));

function open(): void {
  if (!obstacle) dialog.open('start');
}

function show(id: string): void {
  setParams({ backtest: id });
  query.refresh();
}

if (untrack(() => bench.mayEdit)) useKeys([{ keys: 'b', does: 'Start a backtest', run: open }]);
</script>

{#snippet cases(row: BacktestRow)}
  <a
    class="opens-row"
    href={hrefWith({ backtest: row.id, after: param('after'), before: param('before') })}
    data-sveltekit-reset="false"
    >{describeCases(row)}</a
  >
  <span class="brief muted small">{@render text(row)} · <Time at={row.createdAt} /></span>
{/snippet}
{#snippet text(row: BacktestRow)}
  <span class={{ muted: row.hash !== draft.hash }}
    >{row.hash === draft.hash ? 'This text' : 'Another text'}</span
  >
{/snippet}
{#snippet status(row: BacktestRow)}
  <Badge {...JOB_STATUSES[row.status]} />
{/snippet}
{#snippet count(row: BacktestRow)}
  {formatCountOrDash(row.rowsTotal)}
{/snippet}
{#snippet starter(row: BacktestRow)}
  {row.createdBy.name}
{/snippet}
{#snippet started(row: BacktestRow)}
  <span class="muted"><Time at={row.createdAt} /></span>
{/snippet}

<Card title="Backtests of this product" flush>
  {#snippet aside()}
    {#if bench.isEditable}
      <span class="muted small">{obstacle}</span>
      <button type="button" class="button" aria-disabled={!!obstacle} onclick={open}>
        New backtest
      </button>
    {/if}
  {/snippet}
  <Loaded {query}>
    {#snippet children({ backtests })}
      {#if rows.length === 0}
        <Empty title="No backtests yet"
          >A backtest puts past cases through this draft and the live version, and decides
          nothing.</Empty
        >
      {:else}
        <Table
          label="Backtests"
          {rows}
          {pickedId}
          isStale={query.isStale}
          columns={[
            { title: 'Run on', cell: cases },
            { title: 'Policy', cell: text, width: '120px', needs: 'medium' },
            { title: 'Status', cell: status, width: '124px' },
            { title: 'Cases', cell: count, width: '100px', isNumber: true, needs: 'medium' },
            { title: 'Started by', cell: starter, width: '180px', needs: 'wide' },
            { title: 'Started', cell: started, width: '110px', isNumber: true, needs: 'medium' },
          ]}
        />
        <Pager {...neighboursOf(backtests.pageInfo)} />
      {/if}
    {/snippet}
  </Loaded>
</Card>
{#if pickedId}
  {#key pickedId}
    <BacktestView id={pickedId} {bench} />
  {/key}
{/if}
{#if dialog.current}
  <StartDialog {draft} onstarted={show} onclose={dialog.close} />
{/if}
