import { SvelteMap } from 'svelte/reactivity';
import { follow } from '#lib/api/follow.svelte.ts';
import type { ResultOf } from '#lib/api/graphql.ts';
import { isReturn } from '#lib/graph/detours.ts';
import { edgeKey } from '#lib/graph/layout.ts';
import { ProductSteps, type ProductTraffic } from './operations.ts';

export type Counted = NonNullable<ResultOf<typeof ProductTraffic>['product']>;

const PERIOD_MS = 10_000;
const PERIODS = 60;
const START = '__start__';

/** Counts of a product's steps: the server's, and then each transition that follows them. */
export class Traffic {
  readonly #edges = new SvelteMap<string, number>();
  readonly #nodes = new SvelteMap<string, number>();
  /** Arrivals by node, for each of the last ten minutes' periods. */
  readonly #periods = new SvelteMap<number, Record<string, number>>();
  readonly #firstNodes: string[];
  readonly #returnEdges: { from: string; to: string }[];

  constructor(key: string, { graph, traffic }: Counted) {
    this.#firstNodes = graph.edges.filter(({ from }) => from === START).map(({ to }) => to);
    this.#returnEdges = graph.edges.filter(({ from, to }) => isReturn(graph, from, to));
    this.#countStarts(traffic.started);
    for (const { from, to, count } of traffic.edges) this.#countEdge(from, to, count);
    for (const { node, at, count } of traffic.recent) this.#countArrival(node, at, count);
    follow(ProductSteps, {
      variables: () => ({ key, after: traffic.cursor }),
      batchMs: 250,
      onBatch: (steps) => {
        for (const { kind, node, next, at } of steps) {
          if (kind === 'RUN_STARTED') this.#countStarts(1);
          for (const to of next ?? []) {
            this.#countEdge(node ?? START, to, 1);
            this.#countArrival(to, at, 1);
          }
        }
      },
    });
  }

  get started(): number {
    return this.reached(START);
  }

  /** How often a run went back through the policy. */
  get returns(): number {
    return this.#returnEdges.reduce((sum, { from, to }) => sum + this.took(from, to), 0);
  }

  reached(node: string): number {
    return this.#nodes.get(node) ?? 0;
  }

  took(from: string, to: string): number {
    return this.#edges.get(edgeKey(from, to)) ?? 0;
  }

  /** Arrivals at these nodes in each period up to now, oldest first. */
  recent(nodes: string[], nowMs: number): { atMs: number; counts: number[] }[] {
    const last = Math.max(Math.floor(nowMs / PERIOD_MS), ...this.#periods.keys());
    return Array.from({ length: PERIODS }, (_, position) => {
      const period = last - PERIODS + 1 + position;
      const arrivals = this.#periods.get(period);
      return { atMs: period * PERIOD_MS, counts: nodes.map((node) => arrivals?.[node] ?? 0) };
    });
  }

  #countStarts(count: number): void {
    this.#nodes.set(START, this.started + count);
    for (const to of this.#firstNodes) this.#countEdge(START, to, count);
  }

  #countEdge(from: string, to: string, count: number): void {
    this.#edges.set(edgeKey(from, to), this.took(from, to) + count);
    this.#nodes.set(to, this.reached(to) + count);
  }

  #countArrival(node: string, at: string, count: number): void {
    const period = Math.floor(Date.parse(at) / PERIOD_MS);
    const arrivals = this.#periods.get(period);
    this.#periods.set(period, { ...arrivals, [node]: (arrivals?.[node] ?? 0) + count });
    if (arrivals) return;
    for (const old of this.#periods.keys()) if (old <= period - PERIODS) this.#periods.delete(old);
  }
}
