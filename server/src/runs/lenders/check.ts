import { CompiledStateGraph, StateGraph } from '@langchain/langgraph';
import { z } from 'zod';
import type { WorkflowDefinition } from './definition.ts';

export type LendersGraph = CompiledStateGraph<unknown, unknown, string>;
export type CheckedDefinition = z.infer<typeof DEFINITION>;

import { UNDERWRITING_NAMES } from '../../workflows/underwriting/kinds.ts';

const BUILT_IN = [...UNDERWRITING_NAMES, 'drafting'];
const NODE_NAME = /^[\p{L}\p{N}][\p{L}\p{N}_ .-]{0,63}$/u;
const MAX_NODES = 200;

/** Their values are in no checkpoint, or only in the ones before the latest. */
const UNSTORED_CHANNELS = ['UntrackedValue', 'DeltaChannel'];

export function isBuiltIn(workflow: string): boolean {
  return BUILT_IN.includes(workflow);
}

const DEFINITION = z.strictObject({
  name: z
    .string()
    .regex(/^[a-z][a-z0-9-]{0,62}$/, 'must be lower-case letters, digits and hyphens')
    .refine((name) => !isBuiltIn(name), "is taken by one of Lendgraph's own workflows"),
  version: z.int().min(1).default(1),
  label: z.string().min(1).optional(),
  description: z.string().default(''),
  graph: z
    .custom<LendersGraph | { compile(): LendersGraph }>(
      (graph) => graph instanceof StateGraph || graph instanceof CompiledStateGraph,
      'must be a StateGraph, compiled or not. The functional API is not supported',
    )
    .transform((graph) => ('compile' in graph ? graph.compile() : graph)),
  input: z.instanceof(z.ZodType, { error: 'must be a Zod 4 schema' }).optional(),
  start: z
    .custom<NonNullable<WorkflowDefinition<object, string, unknown>['start']>>(
      (start) => typeof start === 'function',
      'must be a function',
    )
    .optional(),
  application: z.enum(['REQUIRED', 'OPTIONAL', 'NONE']).default('OPTIONAL'),
  startedBy: z.enum(['staff', 'anyone']).default('staff'),
  pure: z.array(z.string()).default([]),
  public: z.array(z.string()).default([]),
  labels: z.record(z.string(), z.string().min(1)).default({}),
  maxSteps: z.int().min(1).max(100_000).default(1_000),
});

/** The definition with its defaults, or every reason why the engine cannot run it. */
export function checkDefinition(given: unknown): CheckedDefinition | string[] {
  const { data, error } = DEFINITION.safeParse(given);
  if (error) return error.issues.map(({ path, message }) => [...path, message].join(': '));
  const faults = [...faultsOfGraph(data.graph), ...faultsOfNames(data)];
  if (data.startedBy === 'anyone' && !data.input) {
    faults.push(
      'Partners can start it, so it needs `input`: else they could set any of its state.',
    );
  }
  return faults.length > 0 ? faults : data;
}

function faultsOfGraph(graph: LendersGraph): string[] {
  const { nodes, channels } = graph.builder;
  const pauses = [graph.interruptBefore ?? [], graph.interruptAfter ?? []].flat();
  return [
    graph.checkpointer && 'It is compiled with a checkpointer. Lendgraph brings its own.',
    graph.store && 'It is compiled with a store, whose writes could not commit with the run.',
    graph.cache && 'It is compiled with a cache, which would hide steps from the audit log.',
    pauses.length > 0 &&
      'It has interruptBefore or interruptAfter. Call `ask` or `interrupt` in a node instead.',
    Object.keys(nodes).length > MAX_NODES && `It has more than ${MAX_NODES} nodes.`,
    ...Object.entries(nodes).map(([name, node]) => faultOfNode(name, node)),
    Object.values(graph.nodes).some((node) => node.isErrorHandler) &&
      'It has an errorHandler, which is not supported. Catch the error in the node.',
    ...Object.entries(channels).map(([key, { lc_graph_name: kind }]) => {
      if (/^__|:/.test(key)) return `The state key "${key}" starts with __ or has a colon.`;
      return (
        UNSTORED_CHANNELS.includes(kind) &&
        `The state key "${key}" is of the kind ${kind}, which would not outlive a commit.`
      );
    }),
  ].filter((fault) => typeof fault === 'string');
}

function faultOfNode(name: string, node: LendersGraph['builder']['nodes'][string]): string | null {
  if (node.isErrorHandler) return null;
  // LangGraph draws a node called `subgraph` under another name.
  if (!NODE_NAME.test(name) || name === 'subgraph') {
    return `The node "${name}" needs another name: up to 64 letters, digits, spaces, _, . or -.`;
  }
  if (node.subgraphs?.every(({ checkpointer }) => checkpointer === false) !== false) return null;
  return (
    `The node "${name}" is a graph. Compile that with \`checkpointer: false\`, and it runs as ` +
    'one step, which cannot pause. Or add its nodes to this graph.'
  );
}

function faultsOfNames(definition: CheckedDefinition): string[] {
  const { nodes, channels } = definition.graph.builder;
  const unknown = (list: string, names: string[], what: string, known: object): string[] =>
    names
      .filter((name) => !Object.hasOwn(known, name))
      .map(
        (name) => `${list}: "${name}" is no ${what}. There are ${Object.keys(known).join(', ')}.`,
      );
  return [
    ...unknown('pure', definition.pure, 'node', nodes),
    ...unknown('labels', Object.keys(definition.labels), 'node', nodes),
    ...unknown('public', definition.public, 'key of the state', channels),
  ];
}
