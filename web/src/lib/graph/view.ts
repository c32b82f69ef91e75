import { createContext } from 'svelte';
import type { GraphNode } from '../api/fragments.ts';
import type { Tone } from '../format/status.ts';
import type { IconName } from '../ui/Icon.svelte';

export interface NodeLook {
  /** Becomes `data-state`. */
  state?: string;
  tone: Tone;
  icon?: IconName;
  note: string;
  visits?: number;
  emphasis?: 'dimmed' | 'active';
}

export interface EdgeLook {
  emphasis?: 'dimmed' | 'taken';
  label?: string;
  /** From 0 to 1: how thick to draw it. */
  weight?: number;
}

/** What a page draws on a graph. Nodes and edges read it themselves, so a change moves no others. */
export interface GraphView {
  node(node: GraphNode): NodeLook;
  edge(from: string, to: string): EdgeLook;
  /** With these, a node can be picked. */
  picked?: string | null;
  pick?(name: string): void;
}

export const [getView, setView] = createContext<() => GraphView>();
