<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { Query } from '#lib/api/query.svelte.ts';
import { getSession } from '#lib/api/session.svelte.ts';
import { isUnderWay } from '#lib/files/jobs.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Empty from '#lib/ui/Empty.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Loaded from '#lib/ui/Loaded.svelte';
import { poll } from '#lib/ui/poll.svelte.ts';
import type { Workbench } from '../workbench.svelte.ts';
import { BacktestById, CancelBacktest } from './operations.ts';
import BacktestReport from './report/BacktestReport.svelte';

let { id, bench }: { id: string; bench: Workbench } = $props();

const api = getApi();
const action = new Action();
const withFairness = getSession().may('MONITOR_FAIRNESS');
const query = new Query(BacktestById, () => ({ id, withFairness }));
poll(query, 250, () => !!query.data?.backtest && isUnderWay(query.data.backtest));

async function cancel(): Promise<void> {
  await action.run(
    async () => (await api.mutate(CancelBacktest, { id })).backtestCancel.userErrors,
  );
  query.refresh();
}
</script>

<Loaded {query}>
  {#snippet children({ backtest })}
    {#if !backtest}
      <Empty title="There is no such backtest" />
    {:else if backtest.report}
      {#if backtest.hash !== bench.draft.hash || bench.isDirty}
        <Callout tone="warn">This report is of another text than the one on this page.</Callout>
      {/if}
      <BacktestReport {backtest} report={backtest.report} />
    {:else if isUnderWay(backtest)}
      {@const { rowsDone, rowsTotal, status } = backtest}
      <Card title="Progress">
        {#snippet aside()}
          {#if bench.mayEdit}
            <button
              type="button"
              class="button compact"
              aria-disabled={action.isBusy}
              onclick={cancel}
            >
              Cancel the backtest
            </button>
          {/if}
        {/snippet}
        <Errors errors={action.errors} />
        <progress aria-label="Cases assessed" max={rowsTotal || 1} value={rowsDone}></progress>
        <p class="muted">
          {#if status === 'QUEUED'}
            Waiting for a server.
          {:else if rowsTotal === null}
            Counting the cases.
          {:else}
            {formatCount(rowsDone)} of {counted(rowsTotal, 'case')} assessed.
          {/if}
          It goes on if you leave this page.
        </p>
      </Card>
    {:else if backtest.error}
      <Callout tone="bad" role="alert"><b>This backtest failed.</b> {backtest.error}</Callout>
    {:else}
      <Callout tone="neutral" role="status"
        >This backtest was cancelled, so it has no report.</Callout
      >
    {/if}
  {/snippet}
</Loaded>

<style>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
