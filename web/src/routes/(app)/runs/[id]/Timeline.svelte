<script lang="ts">
import type { Graph } from '#lib/api/fragments.ts';
import { formatDuration, formatExact } from '#lib/format/times.ts';
import Card from '#lib/ui/Card.svelte';
import Time from '#lib/ui/Time.svelte';
import { isUnderwriting } from '#lib/workflows/kinds.ts';
import { findingsOf } from './findings.ts';
import { narrate } from './narrate.ts';
import type { Transition } from './operations.ts';
import type { Playback } from './playback.svelte.ts';

interface Props {
  graph: Graph;
  workflow: string;
  transitions: Transition[];
  playback: Playback;
}

let { graph, workflow, transitions, playback }: Props = $props();

const startMs = $derived(Date.parse(transitions[0]?.at ?? ''));

function foundBy({ kind, node, changes }: Transition) {
  if (kind !== 'NODE_FINISHED' || !isUnderwriting(workflow)) return [];
  return findingsOf(
    graph.nodes.find(({ name }) => name === node),
    changes,
  );
}

function isRevisit({ node }: Transition, step: number): boolean {
  return transitions.slice(0, step).some((it) => it.kind === 'NODE_FINISHED' && it.node === node);
}
</script>

<Card title="Timeline" flush>
  {#snippet aside()}
    {#if playback.step !== null}
      <button type="button" class="button compact" onclick={() => playback.show(null)}>
        Back to now
      </button>
    {/if}
  {/snippet}
  <ol>
    {#each transitions as transition, step (transition.cursor)}
      {@const { text, tone } = narrate(graph, transition, isRevisit(transition, step))}
      {@const { at, comment, message, error } = transition}
      {@const findings = foundBy(transition)}
      <li
        data-tone={findings.find((it) => it.tone !== 'neutral')?.tone ?? tone}
        class={{ ahead: playback.step !== null && step > playback.step }}
      >
        <label>
          <input
            class="unseen"
            type="radio"
            name="step"
            checked={playback.step === step}
            onchange={() => playback.show(step)}
          >
          <span class="text">
            {text}
            {#each findings as finding}
              <span class="muted">{finding.text}</span>
            {/each}
            {#if message}
              <q>{message}</q>
            {/if}
            {#if comment}
              <q>{comment}</q>
            {/if}
            {#if error}
              <span class="muted">{error}</span>
            {/if}
          </span>
          <span class="muted small">
            {#if step === 0}
              <Time {at} />
            {:else}
              <time class="figure" datetime={at} title={formatExact(at)}>
                +{formatDuration(Math.max(0, Date.parse(at) - startMs))}
              </time>
            {/if}
          </span>
        </label>
      </li>
    {/each}
  </ol>
</Card>

<style>
ol {
  padding: 6px;
}

label {
  position: relative;
  display: flex;
  align-items: baseline;
  gap: 10px;
  padding: 3px 8px;
  border-radius: var(--radius);
  cursor: pointer;
}

label::before {
  content: "";
  flex: none;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--tone-fill);
  translate: 0 -1px;
}

label:hover {
  background: var(--hover);
}

label:has(:checked) {
  background: var(--accent-soft);
}

label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

.text {
  display: grid;
  flex: 1;
  overflow-wrap: anywhere;
}

q {
  color: var(--muted);
  white-space: pre-wrap;
}

.ahead {
  color: var(--muted);
}

.ahead label::before {
  opacity: 0.3;
}
</style>
