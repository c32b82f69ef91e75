<script lang="ts">
import type { Edge, EdgeProps } from '@xyflow/svelte';
import type { PlacedEdge } from './layout.ts';
import { getView } from './view.ts';

let { source, target, data }: EdgeProps<Edge<{ edge: PlacedEdge }>> = $props();

const view = getView();
const look = $derived(view().edge(source, target));
</script>

{#if data}
  {@const { path, tip, label, conditional, isDetour } = data.edge}
  <g
    class={[look.emphasis, { detour: isDetour }]}
    data-edge="{source} {target}"
    data-taken={look.emphasis === 'taken'}
  >
    <path class={['way', { conditional }]} d={path} />
    <path class="trail" d={path} pathLength="1" stroke-width={1.5 + 3 * (look.weight ?? 0.15)} />
    <path class="tip" d="M0 0l-4.5 -7h9z" transform={tip} />
    {#if look.label}
      {@const width = 10 + 6.6 * look.label.length}
      <rect x={label.x - width / 2} y={label.y - 9} {width} height="17" rx="8.5" />
      <text x={label.x} y={label.y + 3.5}>{look.label}</text>
    {/if}
  </g>
{/if}

<style>
.way,
.trail {
  fill: none;
}

.way {
  stroke: var(--line-strong);
  stroke-width: 1.25;
}

.conditional {
  stroke-dasharray: 4 3;
}

.trail {
  stroke: var(--accent);
  stroke-dasharray: 1 2;
  stroke-dashoffset: 1.01;
}

.tip {
  fill: var(--line-strong);
}

.dimmed {
  opacity: 0.5;
}

/* Detours share their tracks, so they are pale and not translucent, which would add up. */
.detour {
  opacity: 1;
}

.detour .way {
  stroke: var(--line);
  stroke-dasharray: none;
}

.detour .tip {
  fill: var(--line);
}

.taken .trail {
  stroke-dashoffset: 0;
}

.taken .tip {
  fill: var(--accent);
}

rect {
  fill: var(--surface);
  stroke: var(--line-strong);
}

text {
  fill: var(--text);
  font-size: 11px;
  font-variant-numeric: tabular-nums;
  text-anchor: middle;
}

@media (prefers-reduced-motion: no-preference) {
  .taken .trail {
    transition: stroke-dashoffset 0.2s linear;
  }

  .taken .tip {
    transition: fill 0s 0.18s;
  }
}
</style>
