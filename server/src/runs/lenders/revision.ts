import { shapeOf } from '../../engine/shape.ts';
import { digestOf } from '../../support/canonical.ts';
import type { CheckedDefinition } from './check.ts';

/** Covers all that a checkpoint depends on, whatever the order in which it was declared. */
export async function revisionOf({ name, version, graph }: CheckedDefinition): Promise<string> {
  const { edges } = await shapeOf({ graph, revision: '' });
  const { nodes, channels, waitingEdges } = graph.builder;
  const digest = digestOf({
    nodes: Object.entries(nodes)
      .map(([node, { defer }]) => `${node}:${defer ? 'deferred' : ''}`)
      .sort(),
    edges: edges.map(({ from, to, conditional }) => `${from}:${to}:${conditional}`).sort(),
    // A join's channel is named after its sources in this order.
    joins: [...waitingEdges].map(([sources, target]) => [...sources, target].join(':')).sort(),
    state: Object.entries(channels)
      .map(([key, channel]) => `${key}:${channel.lc_graph_name}`)
      .sort(),
  });
  return `${name}-${version}-${digest.slice(0, 16)}`;
}
