import { END, START, StateGraph } from '@langchain/langgraph';
import type { PauseDescription, Workflow } from '../../engine/workflow.ts';
import { finalise, generate, refine, review } from './nodes.ts';
import type { DraftingPort } from './port.ts';
import { type DraftAction, DraftingState, PUBLIC_STATE, type State, type Update } from './state.ts';

export type * from './port.ts';
export type { Breach, HouseRule, Update as DraftingValues, Version } from './state.ts';

export const DRAFTING = 'drafting';

/**
 * A change to the nodes, edges or state needs a new number, and this builder must then stay,
 * because a run may be waiting on it.
 */
const BUILDER_VERSION = 1;

const ANSWERS = {
  APPROVE: { next: 'finalise', text: 'A person approved the draft.' },
  EDIT: { next: 'refine', text: 'A person edited and approved the draft.' },
  REGENERATE: { next: 'generate', text: 'A person gave feedback, so it is written again.' },
  DECLINE: { next: 'reject', text: 'A person rejected the draft.' },
} as const satisfies Record<DraftAction, object>;

const AUTHORS = { model: 'The model wrote', rules: 'The rules composed', person: 'A person wrote' };

function afterRefining({ version, breaches }: State): 'generate' | 'review' | 'finalise' {
  const author = version?.origin.author;
  if (breaches?.length) return author === 'model' ? 'generate' : 'review';
  return author === 'person' ? 'finalise' : 'review';
}

function explainBranch(_: string, { answer, version, brokenRules }: Update): string | null {
  if (answer) return ANSWERS[answer.action].text;
  if (version) return `${AUTHORS[version.origin.author]} version ${version.number}.`;
  if (!brokenRules) return null;
  if (brokenRules.length === 0) return 'It keeps the house rules.';
  return `It breaks these house rules: ${brokenRules.join(', ')}.`;
}

export function buildDrafting(port: DraftingPort): Workflow {
  const graph = new StateGraph(DraftingState)
    .addNode('generate', (state, config) => generate(port, state, config))
    .addNode('refine', (state, config) => refine(port, state, config))
    .addNode('review', review)
    .addNode('finalise', (state, config) => finalise(port, state, config))
    .addNode('reject', (): Update => ({ result: 'rejected' }))
    .addEdge(START, 'generate')
    .addEdge('generate', 'refine')
    .addConditionalEdges('refine', afterRefining, ['review', 'generate', 'finalise'])
    .addConditionalEdges(
      'review',
      ({ answer }) => ANSWERS[answer?.action ?? 'DECLINE'].next,
      Object.values(ANSWERS).map(({ next }) => next),
    )
    .addEdge('finalise', END)
    .addEdge('reject', END);
  const pureNodes = ['refine', 'review', 'finalise', 'reject'];
  return {
    name: DRAFTING,
    revision: `${DRAFTING}-${BUILDER_VERSION}`,
    graph: graph.compile(),
    pureNodes: new Set(port.callsModel ? pureNodes : ['generate', ...pureNodes]),
    publicState: new Set(PUBLIC_STATE),
    describePause: (value) => value as PauseDescription,
    explainBranch,
  };
}
