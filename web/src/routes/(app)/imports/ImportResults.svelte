<script lang="ts">
import { Action } from '#lib/api/action.svelte.ts';
import { getApi } from '#lib/api/api.ts';
import { isUnderWay, JOB_STATUSES } from '#lib/files/jobs.ts';
import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import Badge from '#lib/ui/Badge.svelte';
import Callout from '#lib/ui/Callout.svelte';
import Card from '#lib/ui/Card.svelte';
import Errors from '#lib/ui/Errors.svelte';
import Time from '#lib/ui/Time.svelte';
import Faults from './Faults.svelte';
import { CancelImport, type Import } from './operations.ts';

let { job, onchange }: { job: Import; onchange(): void } = $props();

const api = getApi();
const action = new Action();
const { id, status, rowsDone, rowsTotal, faults } = $derived(job);
const counts = $derived({
  Approved: job.approved,
  Declined: job.declined,
  'In review': job.review,
  Refused: job.refused,
  ...(job.undecided > 0 && { Undecided: job.undecided }),
});
const rowsListed = $derived(new Set(faults.map(({ line }) => line)).size);

async function cancel(): Promise<void> {
  await action.run(async () => (await api.mutate(CancelImport, { id })).importCancel.userErrors);
  onchange();
}
</script>

<Card title={job.isDryRun ? 'Results of the dry run' : 'Results'}>
  {#snippet aside()}
    <Badge {...JOB_STATUSES[status]} />
    {#if isUnderWay(job)}
      <button type="button" class="button compact" aria-disabled={action.isBusy} onclick={cancel}>
        Cancel
      </button>
    {:else if rowsDone > 0}
      {#each ['csv', 'xlsx'] as format (format)}
        <a class="button compact" href="/api/imports/{id}/results.{format}" download>
          Download {format.toUpperCase()}
        </a>
      {/each}
    {/if}
  {/snippet}
  <div class="stack">
    <Errors errors={job.error ? [{ message: job.error }] : action.errors} />
    <dl class="grid">
      {#each Object.entries(counts) as [label, count] (label)}
        <div>
          <dt class="muted">{label}</dt>
          <dd class="figure">{formatCount(count)}</dd>
        </div>
      {/each}
    </dl>
    {#if isUnderWay(job)}
      <progress aria-label="Rows done" max={rowsTotal || 1} value={rowsDone}></progress>
    {/if}
    <p class="muted">
      {#if rowsTotal !== null}
        {formatCount(rowsDone)} of {counted(rowsTotal, 'row')} done.
      {:else if isUnderWay(job)}
        {status === 'QUEUED' ? 'Waiting for a server.' : 'Reading the file.'}
      {/if}
      {#if isUnderWay(job)}
        It goes on if you leave this page.
      {:else if job.isDryRun}
        No application was stored.
      {:else if status !== 'COMPLETED'}
        To continue, import the same file with the same columns. No row is submitted twice.
      {/if}
      {#if job.keptUntil}
        These results are deleted <Time at={job.keptUntil} />.
      {/if}
    </p>
    {#if job.warnings.length > 0}
      <Callout tone="warn">
        {#each job.warnings as warning (warning)}
          <p>{warning}</p>
        {/each}
      </Callout>
    {/if}
  </div>
</Card>
{#if faults.length > 0}
  <Card title="Rows with a problem" flush>
    {#snippet aside()}
      {#if rowsListed < job.refused + job.undecided}
        <span class="muted">The first {rowsListed}. The results file has all.</span>
      {/if}
    {/snippet}
    <Faults {faults} />
  </Card>
{/if}

<style>
dl {
  grid-template-columns: repeat(auto-fit, minmax(110px, 1fr));
}

dd {
  font-size: 1.25rem;
  font-weight: 600;
}

progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
