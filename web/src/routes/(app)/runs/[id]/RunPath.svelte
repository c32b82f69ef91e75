<script lang="ts">
import GraphCanvas from '#lib/graph/GraphCanvas.svelte';
import type { GraphView } from '#lib/graph/view.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Badge from '#lib/ui/Badge.svelte';
import Card from '#lib/ui/Card.svelte';
import { lookOfEdge, lookOfNode, notedRules } from './looks.ts';
import NodeDetails from './NodeDetails.svelte';
import type { Run, Transition } from './operations.ts';
import { Playback } from './playback.svelte.ts';
import { progressOf } from './progress.ts';
import Timeline from './Timeline.svelte';

let { run, transitions }: { run: Run; transitions: Transition[] } = $props();

const playback = new Playback(() => transitions);
const actual = $derived(progressOf(run.graph, transitions));
const drawn = $derived(progressOf(run.graph, transitions.slice(0, playback.drawn)));
/** Words follow a replay, but never the trail's lag. */
const told = $derived(playback.step === null ? transitions : transitions.slice(0, playback.drawn));
const toldProgress = $derived(playback.step === null ? actual : drawn);

/** A pick holds until the replay moves. */
let choice = $state.raw<{ name: string; step: number | null } | null>(null);
const picked = $derived.by(() => {
  if (choice && choice.step === playback.step) return choice.name;
  if (playback.step !== null) return told.findLast(({ node }) => node)?.node ?? '__start__';
  const telling =
    transitions.findLast(
      ({ kind, node }) => kind === 'RUN_FAILED' && node && actual.stateOf(node) === 'failed',
    ) ??
    transitions.find((it) => notedRules(it).length > 0) ??
    transitions.findLast(({ stage }) => stage) ??
    transitions.findLast(({ node }) => node);
  return telling?.node ?? '__start__';
});
const pickedNode = $derived(run.graph.nodes.find(({ name }) => name === picked));

const view: GraphView = {
  node: (node) => ({
    ...lookOfNode(node, drawn.stateOf(node.name), transitions),
    note: lookOfNode(node, toldProgress.stateOf(node.name), told).note,
    state: actual.stateOf(node.name),
  }),
  edge: (from, to) => lookOfEdge(drawn, from, to),
  get picked() {
    return picked;
  },
  pick(name) {
    choice = { name, step: playback.step };
  },
};

let frame: HTMLElement;
useKeys([
  {
    keys: 's',
    does: 'Go to the steps of the graph',
    run: () => frame.querySelector<HTMLElement>('[data-node] :checked')?.focus(),
  },
]);
</script>

<div class="frame" bind:this={frame}>
  <div class="path">
    <Card title="Path" flush>
      {#snippet aside()}
        {#if playback.step !== null}
          <Badge word="Replay, step {playback.step + 1} of {transitions.length}" tone="accent" />
        {:else}
          <span class="muted small">Pick a step to see what it did</span>
        {/if}
      {/snippet}
      <GraphCanvas graph={run.graph} {view} label="The steps of this run" />
    </Card>
    <div class="stack">
      {#if pickedNode}
        <NodeDetails
          {run}
          node={pickedNode}
          state={toldProgress.stateOf(picked)}
          transitions={told}
        />
      {/if}
      <Timeline graph={run.graph} {transitions} {playback} />
    </div>
  </div>
</div>

<style>
.frame {
  container-type: inline-size;
}

.path {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-items: start;
  gap: var(--gap);
}

@container (width >= 680px) {
  .path {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
