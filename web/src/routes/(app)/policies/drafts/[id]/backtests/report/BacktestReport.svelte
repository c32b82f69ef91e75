<script lang="ts">
import ScreenReport from '#lib/fairness/ScreenReport.svelte';
import Callout from '#lib/ui/Callout.svelte';
import type { Backtest, Report } from '../operations.ts';
import ChangedCases from './ChangedCases.svelte';
import Moves from './Moves.svelte';
import Outcomes from './Outcomes.svelte';
import Ranking from './Ranking.svelte';
import Refusals from './Refusals.svelte';
import RuleFrequency from './RuleFrequency.svelte';

let { backtest, report }: { backtest: Backtest; report: Report } = $props();

const { candidate, baseline, changes } = $derived(report);
const reasons = $derived(backtest.baseline?.reasons ?? []);
/** By its number, because another version may have gone live since. */
const baselineName = $derived(`Version ${backtest.baseline?.number}`);
const fairness = $derived(backtest.fairLending);
</script>

{#if report.warnings.length > 0}
  <Callout tone="warn">
    {#each report.warnings as warning}
      <p>{warning}</p>
    {/each}
  </Callout>
{/if}
<div class="pair">
  <Outcomes {report} {baselineName} />
  {#if changes}
    <Moves {changes} rows={report.rows} {baselineName} />
  {/if}
</div>
{#if candidate.repayment}
  <Callout tone="accent">{candidate.repayment.note}</Callout>
  <div class="pair">
    <Ranking repayment={candidate.repayment} live={baseline?.repayment} {baselineName} />
  </div>
{:else}
  <p class="muted">
    No repayment is known for these cases, so there are no bad rates. Those take a file with a
    column that says which loans went bad.
  </p>
{/if}
<RuleFrequency rules={candidate.rules} live={baseline?.rules} {reasons} {baselineName} />
{#if changes?.count}
  <ChangedCases {changes} {reasons} {baselineName} />
{/if}
{#if candidate.refused > 0}
  <Refusals result={candidate} />
{/if}
{#if fairness?.candidate.fields.some((field) => field.groups.length > 0 || field.suppressed)}
  <h2>Fair lending</h2>
  <ScreenReport
    screen={fairness.candidate}
    live={fairness.baseline}
    rateMeans="Automatic approvals among the assessed cases. A review counts as not approved."
  />
{/if}

<style>
.pair {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
  gap: var(--gap);
}

h2 {
  margin: 8px 0 -6px;
  font-size: 1rem;
}
</style>
