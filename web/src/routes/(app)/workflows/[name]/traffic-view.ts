import { formatCount } from '#lib/format/numbers.ts';
import { counted } from '#lib/format/words.ts';
import type { GraphView } from '#lib/graph/view.ts';
import type { Counted } from '../operations.ts';

/** It counts visits, not runs: a loop or a fan-out brings one run to a node many times. */
export function viewOfTraffic({ graph, traffic }: Counted): GraphView {
  const { started, edges, visits } = traffic;
  const visitsTo = (name: string) => visits.find(({ node }) => node === name)?.count ?? 0;

  function took(from: string, to: string): number {
    const inward = edges.filter((edge) => edge.to === to);
    if (from !== '__start__') return inward.find((edge) => edge.from === from)?.count ?? 0;
    if (graph.edges.some((it) => it.from === from && it.to === to && !it.conditional))
      return started;
    // The log has no event for a choice at the start, so it is the visits that no other edge led to.
    const explained = inward.reduce((sum, { count }) => sum + count, 0);
    return Math.max(0, visitsTo(to) - explained);
  }

  return {
    node({ name, kind }) {
      const count = kind === 'START' ? started : visitsTo(name);
      return { tone: count > 0 ? 'accent' : 'neutral', note: counted(count, 'visit') };
    },
    edge(from, to) {
      const count = took(from, to);
      if (count === 0) return {};
      const weight = Math.min(1, count / Math.max(1, started));
      return { emphasis: 'taken', label: formatCount(count), weight };
    },
  };
}
