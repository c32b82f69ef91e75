<script lang="ts">
import type { GraphNode } from '#lib/api/fragments.ts';
import { formatDuration } from '#lib/format/times.ts';
import { isRecord, spellOutReasons } from '#lib/format/words.ts';
import Card from '#lib/ui/Card.svelte';
import DataTree from '#lib/ui/DataTree.svelte';
import Time from '#lib/ui/Time.svelte';
import FieldList from './FieldList.svelte';
import { finishOf } from './looks.ts';
import { isAnswer, labelOf, narrate } from './narrate.ts';
import type { Run, Transition } from './operations.ts';
import type { NodeState } from './progress.ts';
import StageRules from './StageRules.svelte';

interface Props {
  run: Run;
  node: GraphNode;
  state: NodeState;
  transitions: Transition[];
}

let { run, node, state, transitions }: Props = $props();

const SUMMARIES: Record<NodeState, string> = {
  idle: 'The run has not reached this step.',
  running: 'This step is working.',
  waiting: 'This step is waiting for a person.',
  done: 'This step is done.',
  skipped: 'The run did not pass through this step.',
  failed: 'This step failed.',
};
/** Rule results and names are shown in their own places, and ids help nobody. */
const SHOWN_ELSEWHERE = [
  'fields',
  'stages',
  'skippedHardStops',
  'principal',
  'person',
  'decidedBy',
];

const currency = $derived(run.application?.currency ?? '');
const finish = $derived(
  node.kind === 'START'
    ? transitions.find(({ kind }) => kind === 'RUN_STARTED')
    : finishOf(transitions, node.name),
);
const changes = $derived(isRecord(finish?.changes) ? finish.changes : {});
const error = $derived(transitions.findLast((it) => it.node === node.name && it.error)?.error);
const answer = $derived(transitions.findLast((it) => it.node === node.name && isAnswer(it)));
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
    {spellOutReasons(finish?.reason ?? SUMMARIES[state], run.policyVersion?.reasons ?? [])}
    {#if finish?.next?.length}
      Next: {finish.next.map((name) => labelOf(run.graph, name)).join(', ')}.
    {/if}
    {#if state === 'failed'}
      {error}
    {/if}
    {#if state === 'skipped' && hardStops}
      Its holds and second-approval rules still count.
    {/if}
  </p>
  {#if state === 'skipped' && hardStops}
    <StageRules stage={hardStops} {currency} />
  {/if}
  {#if isRecord(changes.fields)}
    <div>
      <h3>What the policy was given</h3>
      <FieldList definitions={run.policyVersion?.fields ?? []} values={changes.fields} {currency} />
    </div>
  {/if}
  {#if Object.keys(changes).some((key) => !SHOWN_ELSEWHERE.includes(key))}
    <details open={!finish?.stage}>
      <summary>What changed</summary>
      <DataTree value={changes} omit={SHOWN_ELSEWHERE} />
    </details>
  {/if}
</Card>
