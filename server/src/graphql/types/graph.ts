import type { StoredNode as GraphNode } from '@lendgraph/db';
import type { GraphShape } from '../../engine/shape.ts';
import type { BuiltGraph } from '../../products/catalog.ts';
import { END_NODES, type Outline } from '../../runs/outline.ts';
import { callNodeOf, NODES } from '../../workflows/underwriting/index.ts';
import { builder } from '../builder.ts';
import { describedEnum } from './enums.ts';

const FIXED_NODES: GraphNode[] = [
  ...END_NODES,
  { name: NODES.review, label: 'Review', kind: 'REVIEW' },
  { name: NODES.secondApproval, label: 'Second approval', kind: 'REVIEW' },
  { name: NODES.information, label: 'Information', kind: 'REVIEW' },
  { name: NODES.close, label: 'Close', kind: 'OUTCOME' },
  { name: NODES.approve, label: 'Approve', kind: 'OUTCOME' },
  { name: NODES.counteroffer, label: 'Counteroffer', kind: 'OUTCOME' },
  { name: NODES.decline, label: 'Decline', kind: 'OUTCOME' },
  { name: NODES.explainCase, label: 'Summary', kind: 'STEP' },
  { name: NODES.explainDecision, label: 'Rationale', kind: 'STEP' },
];

function describeNode({ policy }: BuiltGraph, name: string): GraphNode {
  const service = policy.stages.find((stage) => callNodeOf(stage) === name)?.call?.service;
  if (service) return { name, label: `Call ${service}`, kind: 'STEP' };
  const label = policy.stages.find((stage) => stage.name === name)?.label ?? name;
  return FIXED_NODES.find((node) => node.name === name) ?? { name, label, kind: 'STAGE' };
}

const NodeKind = describedEnum<GraphNode['kind']>('GraphNodeKind', 'What a node does.', {
  START: "LangGraph's `__start__`. It has no transitions of its own.",
  STAGE: "Evaluates one of the policy's stages.",
  STEP: 'Does other work, such as calling a service or writing a summary.',
  REVIEW: 'Waits for a person.',
  OUTCOME: 'Records the decision.',
  END: "LangGraph's `__end__`. It has no transitions of its own.",
});

const NodeRef = builder.objectRef<GraphNode>('GraphNode').implement({
  description: 'A step that a run can take.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What edges and transitions call it.' }),
    label: t.exposeString('label', { description: 'Its name for a person.' }),
    kind: t.expose('kind', { type: NodeKind, description: 'What it does.' }),
  }),
});

const EdgeRef = builder.objectRef<GraphShape['edges'][number]>('GraphEdge').implement({
  description: 'A way from one node to another.',
  fields: (t) => ({
    from: t.exposeString('from', { description: 'The name of the node that it leaves.' }),
    to: t.exposeString('to', { description: 'The name of the node that it reaches.' }),
    conditional: t.exposeBoolean('conditional', {
      description: 'Whether the state decides if it is taken.',
    }),
  }),
});

export const GraphRef = builder.objectRef<BuiltGraph | Outline>('Graph').implement({
  description: 'A compiled LangGraph graph.',
  fields: (t) => ({
    revision: t.string({
      description: "Changes with the policy, or with a workflow's shape, state or version.",
      resolve: (graph) => ('shape' in graph ? graph.shape : graph).revision,
    }),
    nodes: t.field({
      type: [NodeRef],
      description: 'Every node, `__start__` and `__end__` included.',
      resolve: (graph) =>
        'shape' in graph ? graph.shape.nodes.map((name) => describeNode(graph, name)) : graph.nodes,
    }),
    edges: t.field({
      type: [EdgeRef],
      description: 'Every edge.',
      resolve: (graph) => ('shape' in graph ? graph.shape : graph).edges,
    }),
  }),
});
