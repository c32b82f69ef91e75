<script lang="ts">
import '@xyflow/svelte/dist/base.css';
import { type Edge, type Node, Position, SvelteFlow } from '@xyflow/svelte';
import { untrack } from 'svelte';
import type { Graph } from '../api/fragments.ts';
import FlowEdge from './FlowEdge.svelte';
import FlowNode from './FlowNode.svelte';
import { edgeKey, layOut } from './layout.ts';
import { type GraphView, setView } from './view.ts';

interface Props {
  graph: Graph;
  view: GraphView;
  label: string;
  hasEdgeLabels?: boolean;
}

let { graph, view, label, hasEdgeLabels = false }: Props = $props();
setView(() => view);

/** A graph that would have to shrink more than this is panned instead. */
const LEAST_ZOOM = 0.65;
/** An edge is drawn only between known handles, and a node that is shown again is not measured again. */
const HANDLES: Node['handles'] = [
  { type: 'target', position: Position.Top, x: 0, y: 0 },
  { type: 'source', position: Position.Bottom, x: 0, y: 0 },
];

const revision = $derived(graph.revision);
const layout = $derived.by(() => {
  void revision;
  return layOut(
    untrack(() => graph),
    hasEdgeLabels,
  );
});

let nodes: Node[] = $derived(
  layout.nodes.map((node) => ({
    id: node.name,
    type: 'step',
    position: { x: node.x, y: node.y },
    width: node.width,
    height: node.height,
    handles: HANDLES,
    data: { node },
    domAttributes: { 'aria-roledescription': undefined },
  })),
);
/** Detours share tracks, so those not taken go underneath. As text, it changes only when they do. */
const unused = $derived(
  layout.edges
    .filter(({ from, to, isDetour }) => isDetour && view.edge(from, to).emphasis !== 'taken')
    .map(({ from, to }) => edgeKey(from, to))
    .join(' '),
);
let edges: Edge[] = $derived(
  layout.edges.map((edge) => ({
    id: edgeKey(edge.from, edge.to),
    type: 'route',
    source: edge.from,
    target: edge.to,
    data: { edge },
    zIndex: unused.split(' ').includes(edgeKey(edge.from, edge.to)) ? -1 : 0,
    ariaLabel: `From ${nameOf(edge.from)} to ${nameOf(edge.to)}`,
  })),
);

function nameOf(name: string): string {
  return layout.nodes.find((node) => node.name === name)?.label ?? name;
}

let width = $state(0);
const zoom = $derived(Math.max(LEAST_ZOOM, Math.min(1, width / layout.width)));
const overflows = $derived(layout.width * zoom > width + 1);
let viewport = $derived({ x: width / 2 - layout.centre * zoom, y: 0, zoom });
</script>

<div
  class={['canvas', { overflows }]}
  bind:clientWidth={width}
  style:height="{layout.height * zoom}px"
>
  {#if width > 0}
    <SvelteFlow
      bind:nodes
      bind:edges
      bind:viewport
      role={view.pick ? 'radiogroup' : 'figure'}
      aria-label={label}
      nodeTypes={{ step: FlowNode }}
      edgeTypes={{ route: FlowEdge }}
      nodesDraggable={false}
      nodesConnectable={false}
      nodesFocusable={false}
      edgesFocusable={false}
      elementsSelectable={false}
      disableKeyboardA11y
      panOnDrag={overflows}
      zoomOnPinch={overflows}
      zoomOnScroll={false}
      zoomOnDoubleClick={false}
      preventScrolling={false}
      deleteKey={null}
      selectionKey={null}
      panActivationKey={null}
      zoomActivationKey={null}
    />
  {/if}
</div>

<style>
.canvas {
  background: radial-gradient(var(--line) 1px, transparent 1px) center / 16px 16px var(--sunken);
}

.canvas :global(.svelte-flow) {
  background: none;
}

.canvas:not(.overflows) :global(:is(.svelte-flow__pane, .svelte-flow__zoom)) {
  touch-action: auto;
}

.canvas :global(.svelte-flow__attribution) {
  background: none;
}

.canvas :global(.svelte-flow__attribution a) {
  color: var(--muted);
}
</style>
