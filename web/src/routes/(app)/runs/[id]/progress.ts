import type { Graph } from '#lib/api/fragments.ts';
import { isReturn } from '#lib/graph/detours.ts';
import type { Transition } from './operations.ts';

export type NodeState = 'idle' | 'running' | 'waiting' | 'done' | 'skipped' | 'failed';

export interface Progress {
  stateOf(node: string): NodeState;
  isTaken(from: string, to: string): boolean;
  visitsOf(node: string): number;
  /** Whether the case has gone back through the policy since this node last finished. */
  isOutdated(node: string): boolean;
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

function reachableFrom(graph: Graph, open: Set<string>, mayReturn: boolean): Set<string> {
  // A set's iterator also visits what is added on the way.
  const found = new Set(open);
  for (const node of found) {
    for (const target of successors(graph, node)) {
      if (mayReturn || !isReturn(graph, node, target)) found.add(target);
    }
  }
  return found;
}

/**
 * Where a run stands after these transitions. A node has the state of its latest visit. One with
 * none is skipped once no way leads to it, and a stage as soon as this pass has gone by it.
 */
export function progressOf(graph: Graph, steps: readonly Step[]): Progress {
  const states = new Map<string, NodeState>();
  const taken = new Set<string>();
  const visits = new Map<string, number>();
  const thisPass = new Set<string>();
  /** The nodes that have been chosen and have not finished. */
  const open = new Set([START]);

  const first = graph.edges.filter(({ from }) => from === START);

  function leave(node: string, next: string[]): void {
    states.set(node, 'done');
    open.delete(node);
    thisPass.add(node);
    visits.set(node, (visits.get(node) ?? 0) + 1);
    if (next.some((target) => isReturn(graph, node, target))) thisPass.clear();
    for (const target of next) {
      taken.add(`${node} ${target}`);
      open.add(target);
    }
  }

  for (const { kind, node, next } of steps) {
    const state = STATE_AFTER[kind];
    if (node && state) states.set(node, state);
    if (kind === 'RUN_STARTED')
      leave(
        START,
        first.filter((it) => !it.conditional).map(({ to }) => to),
      );
    // No transition tells of a choice at the start, so the nodes that begin unbidden show it.
    if (kind === 'NODE_STARTED' && node && !open.has(node) && !visits.has(node)) {
      taken.add(`${START} ${node}`);
      open.add(node);
    }
    if (kind === 'NODE_FINISHED' && node) leave(node, next ?? []);
    if (kind === 'RUN_COMPLETED') states.set(END, 'done');
    if (kind === 'RUN_CANCELLED') {
      for (const name of open) {
        if (visits.has(name)) states.set(name, 'done');
        else states.delete(name);
      }
    }
    if (kind === 'RUN_COMPLETED' || kind === 'RUN_CANCELLED') open.clear();
  }

  if (steps.at(-1)?.kind === 'RUN_STARTED') open.add(START);
  const [ever, now] = [reachableFrom(graph, open, true), reachableFrom(graph, open, false)];
  const isStage = (name: string) =>
    graph.nodes.some((it) => it.name === name && it.kind === 'STAGE');
  const isBusy = (node: string) => (states.get(node) ?? 'done') !== 'done';

  return {
    stateOf: (node) =>
      states.get(node) ?? ((isStage(node) ? now : ever).has(node) ? 'idle' : 'skipped'),
    isTaken: (from, to) => taken.has(`${from} ${to}`),
    visitsOf: (node) => (visits.get(node) ?? 0) + Number(isBusy(node)),
    isOutdated: (node) =>
      node !== START && visits.has(node) && !thisPass.has(node) && !isBusy(node),
  };
}
