<script lang="ts">
import { untrack } from 'svelte';
import { isReturn } from '#lib/graph/detours.ts';
import GraphCanvas from '#lib/graph/GraphCanvas.svelte';
import type { GraphView } from '#lib/graph/view.ts';
import { useKeys } from '#lib/shell/keys.svelte.ts';
import Card from '#lib/ui/Card.svelte';
import { lookOfEdge, lookOfNode, notedRules } from './looks.ts';
import NodeDetails from './NodeDetails.svelte';
import type { Run, Transition } from './operations.ts';
import { Playback } from './playback.svelte.ts';
import { progressOf } from './progress.ts';
import ReplayControls from './ReplayControls.svelte';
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
  const passStart = transitions.findLastIndex(
    ({ node, next }) => node && next?.some((to) => isReturn(run.graph, node, to)),
  );
  const telling =
    transitions.findLast(
      ({ kind, node }) => kind === 'RUN_FAILED' && node && actual.stateOf(node) === 'failed',
    ) ??
    transitions.slice(passStart + 1).find((it) => notedRules(it).length > 0) ??
    transitions.findLast(({ stage }) => stage) ??
    transitions.findLast(({ node }) => node);
  return telling?.node ?? '__start__';
});
const pickedNode = $derived(run.graph.nodes.find(({ name }) => name === picked));

const view: GraphView = {
  node: (node) => ({
    ...lookOfNode(node, drawn, transitions.slice(0, playback.drawn)),
    note: lookOfNode(node, toldProgress, told).note,
    visits: toldProgress.visitsOf(node.name),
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

/** During a replay the details keep their height, so that the timeline below them holds still. */
let detailsHeight = $state(0);
const isReplaying = $derived(playback.step !== null);
const heldHeight = $derived(isReplaying ? `max(240px, ${untrack(() => detailsHeight)}px)` : null);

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
        <ReplayControls {playback} total={transitions.length} />
      {/snippet}
      <GraphCanvas graph={run.graph} {view} label="The steps of this run" />
    </Card>
    <div class="stack">
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <div
        class="details"
        tabindex={isReplaying ? 0 : undefined}
        bind:offsetHeight={detailsHeight}
        style:height={heldHeight}
      >
        {#if pickedNode}
          <NodeDetails
            {run}
            node={pickedNode}
            state={toldProgress.stateOf(picked)}
            isOutdated={toldProgress.isOutdated(picked)}
            transitions={told}
          />
        {/if}
      </div>
      <Timeline graph={run.graph} workflow={run.workflow} {transitions} {playback} />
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

.details {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  overflow-y: auto;
  border-radius: 8px;
}

@container (width >= 680px) {
  .path {
    grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
  }
}
</style>
