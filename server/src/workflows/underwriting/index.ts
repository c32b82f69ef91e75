import { END, START, StateGraph } from '@langchain/langgraph';
import type { PauseDescription, Workflow } from '../../engine/workflow.ts';
import type { Policy } from '../../policy/index.ts';
import { explainBranch } from './explain.ts';
import type { UnderwritingName } from './kinds.ts';
import { type NodePlan, planGraph } from './plan.ts';
import { UnderwritingState } from './state.ts';

export { isUnderwriting, takesEffect, type UnderwritingName } from './kinds.ts';
export { NODES } from './nodes.ts';
export { mayLiftHolds } from './pauses.ts';
export { NODE_FOR } from './plan.ts';
export { withCarriedOver } from './standing.ts';
export type {
  Action,
  AnswerDetails,
  Bars,
  Decision,
  PauseDetails,
  Update as UnderwritingValues,
} from './state.ts';

/**
 * Part of every revision. A change to the nodes, edges or state needs a new number, and this
 * builder must then stay, because a run may be waiting on it.
 */
const BUILDER_VERSION = 1;

export function buildUnderwriting(policy: Policy, workflow: UnderwritingName): Workflow {
  const plans = planGraph(policy, workflow === 'contest');
  const graph = new StateGraph(UnderwritingState).addNode(
    plans.map(({ name, run }): [string, NodePlan['run']] => [name, run]),
  );
  graph.addEdge(START, plans[0]?.name ?? END);
  for (const { name, targets, route } of plans) {
    if (targets.length > 1) graph.addConditionalEdges(name, route, targets);
    else graph.addEdge(name, targets[0] ?? END);
  }
  return {
    name: workflow,
    revision: `${workflow}-${BUILDER_VERSION}-${policy.hash}`,
    graph: graph.compile(),
    pureNodes: new Set(plans.map(({ name }) => name)),
    publicState: new Set(Object.keys(UnderwritingState.spec)),
    describePause: (value) => value as PauseDescription,
    explainBranch,
  };
}
