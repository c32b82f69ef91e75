<script lang="ts">
import { untrack } from 'svelte';
import type { GraphNode } from '#lib/api/fragments.ts';
import { formatDuration } from '#lib/format/times.ts';
import { isRecord, spellOutReasons } from '#lib/format/words.ts';
import StageRules from '#lib/rules/StageRules.svelte';
import Card from '#lib/ui/Card.svelte';
import DataTree from '#lib/ui/DataTree.svelte';
import Time from '#lib/ui/Time.svelte';
import { isLendersOwn, isUnderwriting } from '#lib/workflows/kinds.ts';
import FieldList from './FieldList.svelte';
import { findingsOf } from './findings.ts';
import { visitsTo } from './looks.ts';
import { isAnswer, labelOf, narrate } from './narrate.ts';
import type { Run, Transition } from './operations.ts';
import type { NodeState } from './progress.ts';
import { questionIn } from './workflow/question.ts';

interface Props {
  run: Run;
  node: GraphNode;
  state: NodeState;
  isOutdated: boolean;
  transitions: Transition[];
}

let { run, node, state, isOutdated, transitions }: Props = $props();

const SUMMARIES: Record<NodeState, string> = {
  idle: 'The run has not reached this step.',
  running: 'This step is working.',
  waiting: 'This step is waiting for a person.',
  done: 'This step is done.',
  skipped: 'The run did not pass through this step.',
  failed: 'This step failed.',
};
/** Rule results, findings and names are shown in their own places, and ids help nobody. */
const SHOWN_ELSEWHERE = [
  'fields',
  'stages',
  'skippedHardStops',
  'outsideFacts',
  'screeningResult',
  'serviceCalls',
  'summaryOrigin',
  'principal',
  'person',
  'decidedBy',
  'by',
];

const currency = $derived(run.application?.currency ?? '');
const visits = $derived(visitsTo(transitions, node.name));
const latest = $derived(`${node.name} ${visits.length}`);
/** A picked visit holds until another node is shown, or this one is visited again. */
let shown = $derived.by(() => {
  void latest;
  return untrack(() => visits.length - 1);
});
const visit = $derived(visits[shown] ?? []);
const finish = $derived(
  node.kind === 'START'
    ? transitions.find(({ kind }) => kind === 'RUN_STARTED')
    : visit.find(({ kind }) => kind === 'NODE_FINISHED'),
);
const isOwn = $derived(isLendersOwn(run.workflow));
const omit = $derived(isOwn ? [] : SHOWN_ELSEWHERE);
/** In Lendgraph's workflows, null only clears the results of the pass before. */
const changes = $derived(
  Object.fromEntries(
    [finish?.changes, finish?.privateChanges]
      .flatMap((part) => (isRecord(part) ? Object.entries(part) : []))
      .filter(([, it]) => isOwn || it !== null),
  ),
);
const findings = $derived(isUnderwriting(run.workflow) ? findingsOf(node, finish?.changes) : []);
const asked = $derived(questionIn(visit.findLast(({ kind }) => kind === 'PAUSED')?.value).question);
const error = $derived(visit.findLast((it) => it.error)?.error);
const answer = $derived(visit.findLast(isAnswer));
const hardStops = $derived(
  run.application?.assessment?.skippedHardStops.find(({ name }) => name === node.name),
);
</script>

<Card title={node.label}>
  {#snippet aside()}
    {#if finish}
      <span class="muted small">
        {#if finish.durationMs !== null}
          Took {formatDuration(finish.durationMs)} ·
        {/if}
        <Time at={finish.at} />
      </span>
    {/if}
  {/snippet}
  {#if visits.length > 1}
    <div class="row">
      {#each visits.keys() as at (at)}
        <button
          type="button"
          class={['button compact', { quiet: at !== shown }]}
          aria-pressed={at === shown}
          onclick={() => {
            shown = at;
          }}
        >
          Visit {at + 1}
        </button>
      {/each}
    </div>
  {/if}
  {#if finish?.stage && (isOutdated || shown < visits.length - 1)}
    <p class="muted small">The case has gone through the policy again since this visit.</p>
  {/if}
  {#each findings as { text }}
    <p>{text}</p>
  {/each}
  {#if asked}
    <p>It asked: <q>{asked}</q></p>
  {/if}
  {#if finish?.stage}
    <StageRules stage={finish.stage} {currency} />
  {/if}
  {#if answer}
    <p>
      <b>{narrate(run.graph, answer).text}.</b>
      {#if answer.comment}
        <q>{answer.comment}</q>
      {/if}
    </p>
  {/if}
  <p class="muted">
    {spellOutReasons(
      finish?.reason ?? SUMMARIES[finish ? 'done' : state],
      run.policyVersion?.reasons ?? [],
    )}
    {#if finish?.next?.length}
      Next: {finish.next.map((name) => labelOf(run.graph, name)).join(', ')}.
    {/if}
    {#if state === 'failed' && !finish}
      {error}
    {/if}
    {#if state === 'skipped' && hardStops}
      Its holds and second-approval rules still count.
    {/if}
  </p>
  {#if state === 'skipped' && hardStops}
    <StageRules stage={hardStops} {currency} />
  {/if}
  {#if !isOwn && isRecord(changes.fields)}
    <div>
      <h3>What the policy was given</h3>
      <FieldList definitions={run.policyVersion?.fields ?? []} values={changes.fields} {currency} />
    </div>
  {/if}
  {#if Object.keys(changes).some((key) => !omit.includes(key))}
    <details open={isOwn || node.kind === 'OUTCOME'}>
      <summary>What changed</summary>
      <DataTree value={changes} {omit} isVerbatim={isOwn} />
    </details>
  {/if}
</Card>
