<script lang="ts">
import { Handle, type Node, type NodeProps, Position } from '@xyflow/svelte';
import Icon from '../ui/Icon.svelte';
import { isAside } from './detours.ts';
import { isTerminal, type PlacedNode } from './layout.ts';
import { getView } from './view.ts';

let { data }: NodeProps<Node<{ node: PlacedNode }>> = $props();

const view = getView();
const node = $derived(data.node);
const look = $derived(view().node(node));
const canPick = $derived(!!view().pick);
const isPicked = $derived(view().picked === node.name);
</script>

<svelte:element
  this={canPick ? 'label' : 'div'}
  class={[
    'node',
    look.emphasis,
    { terminal: isTerminal(node), aside: isAside(node), picked: isPicked },
  ]}
  data-node={node.name}
  data-state={look.state}
  data-tone={look.tone}
>
  {#if canPick}
    <input
      class="unseen"
      type="radio"
      name="graph-node"
      checked={isPicked}
      onchange={() => view().pick?.(node.name)}
    >
  {/if}
  {#if isTerminal(node)}
    {node.label}
  {:else}
    {#if look.icon && !isAside(node)}
      <span class="mark"><Icon name={look.icon} size={13} /></span>
    {/if}
    <span class="words">
      <b title={node.label}>{node.label}</b>
      <span class="note figure">{look.note}</span>
    </span>
    {#if look.visits && look.visits > 1}
      <span class="visits" title="Visited {look.visits} times">×{look.visits}</span>
    {/if}
  {/if}
</svelte:element>
<span class="handles" aria-hidden="true">
  <Handle type="target" position={Position.Top} isConnectable={false} />
  <Handle type="source" position={Position.Bottom} isConnectable={false} />
</span>

<style>
.node {
  display: flex;
  align-items: center;
  gap: 8px;
  height: 100%;
  padding: 0 9px;
  border: 1px solid color-mix(in srgb, var(--tone) 45%, var(--line));
  border-radius: 8px;
  background: var(--surface);
  color: var(--text);
  line-height: 1.25;
  pointer-events: all;
  transition:
    border-color 0.2s,
    box-shadow 0.2s;
}

label {
  cursor: pointer;
}

.terminal {
  justify-content: center;
  border-radius: 12px;
  font-size: var(--small);
}

.mark {
  display: grid;
  flex: none;
  place-items: center;
  width: 22px;
  height: 22px;
  border-radius: 50%;
  background: var(--tone-soft);
  color: var(--tone);
}

.words {
  display: grid;
}

.words > * {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

b {
  font-size: 0.8125rem;
}

.note {
  color: var(--tone);
  font-size: 0.6875rem;
}

.aside[data-state="idle"] {
  border-color: var(--line);
  color: var(--muted);
}

.aside b {
  font-size: var(--small);
  font-weight: 500;
}

.visits {
  position: absolute;
  top: -8px;
  left: -8px;
  padding: 1px 5px;
  border-radius: 8px;
  background: var(--accent);
  color: var(--on-solid);
  font-size: 0.6875rem;
  font-weight: 600;
}

.dimmed {
  border: 1px dashed var(--line-strong);
  background: var(--sunken);
  color: var(--muted);
}

.dimmed b {
  font-weight: 450;
}

.active {
  border-color: var(--tone);
  background: var(--tone-soft);
  box-shadow: 0 0 0 4px color-mix(in srgb, var(--tone-fill) 25%, transparent);
}

.picked {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.node:has(:focus-visible) {
  outline: 3px solid var(--accent);
  outline-offset: 3px;
}

.handles {
  opacity: 0;
}
</style>
