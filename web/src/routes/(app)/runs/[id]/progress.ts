import type { Graph } from '#lib/api/fragments.ts';
import type { Transition } from './operations.ts';

export type NodeState = 'idle' | 'running' | 'waiting' | 'done' | 'skipped' | 'failed';

export interface Progress {
  stateOf(node: string): NodeState;
  isTaken(from: string, to: string): boolean;
}

type Step = Pick<Transition, 'kind' | 'node' | 'next'>;

const START = '__start__';
const END = '__end__';

const STATE_AFTER: Partial<Record<Step['kind'], NodeState>> = {
  NODE_STARTED: 'running',
  NODE_FINISHED: 'done',
  PAUSED: 'waiting',
  RESUMED: 'running',
  RUN_FAILED: 'failed',
};

function successors(graph: Graph, node: string): string[] {
  return graph.edges.filter(({ from }) => from === node).map(({ to }) => to);
}

/** Where a run stands after these transitions. A node is skipped once no way leads to it. */
export function progressOf(graph: Graph, steps: readonly Step[]): Progress {
  const states = new Map<string, NodeState>();
  const taken = new Set<string>();
  /** The nodes that have been chosen and have not finished. */
  const open = new Set([START]);

  function leave(node: string, next: string[]): void {
    states.set(node, 'done');
    open.delete(node);
    for (const target of next) {
      taken.add(`${node} ${target}`);
      open.add(target);
    }
  }

  for (const { kind, node, next } of steps) {
    const state = STATE_AFTER[kind];
    if (node && state) states.set(node, state);
    if (kind === 'RUN_STARTED') leave(START, successors(graph, START));
    if (kind === 'NODE_FINISHED' && node) leave(node, next ?? []);
    if (kind === 'RUN_COMPLETED') states.set(END, 'done');
    if (kind === 'RUN_CANCELLED') for (const name of open) states.delete(name);
    if (kind === 'RUN_COMPLETED' || kind === 'RUN_CANCELLED') open.clear();
  }

  // A set's iterator also visits what is added on the way.
  const reachable = new Set(open);
  for (const node of reachable) for (const target of successors(graph, node)) reachable.add(target);

  return {
    stateOf: (node) => states.get(node) ?? (reachable.has(node) ? 'idle' : 'skipped'),
    isTaken: (from, to) => taken.has(`${from} ${to}`),
  };
}
