import type { CompiledGraph, Workflow } from './workflow.ts';

export interface GraphShape {
  revision: string;
  nodes: string[];
  edges: { from: string; to: string; conditional: boolean }[];
}

export function stateKeysOf({ builder }: CompiledGraph): string[] {
  return Object.keys(builder.channels);
}

/** The nodes and edges of the compiled graph, as LangGraph itself would draw them. */
export async function shapeOf({
  graph,
  revision,
}: Pick<Workflow, 'graph' | 'revision'>): Promise<GraphShape> {
  const { nodes, edges } = await graph.getGraphAsync();
  return {
    revision,
    nodes: Object.keys(nodes),
    edges: edges.map(({ source, target, conditional }) => ({
      from: source,
      to: target,
      conditional: conditional ?? false,
    })),
  };
}
