import { END, START, StateGraph } from '@langchain/langgraph';
import type { PauseDescription, Workflow } from '../../engine/workflow.ts';
import type { Policy, Recommendation } from '../../policy/index.ts';
import { explainBranch } from './explain.ts';
import { approve, askReviewer, assessmentOf, decline, NODES, runStage } from './nodes.ts';
import { type State, UnderwritingState, type Update } from './state.ts';

export { NODES } from './nodes.ts';
export type { PauseDetails, State as UnderwritingValues } from './state.ts';

export const UNDERWRITING = 'underwriting';

/**
 * Part of every revision. A change to the nodes, edges or state needs a new number, and this
 * builder must then stay, because a run may be waiting on it.
 */
const BUILDER_VERSION = 1;

const NODE_FOR: Record<Recommendation, string> = {
  APPROVE: NODES.approve,
  DECLINE: NODES.decline,
  REVIEW: NODES.review,
};

interface NodePlan {
  name: string;
  run(state: State): Update;
  targets: string[];
  route(state: State): string;
}

function planStages(policy: Policy): NodePlan[] {
  return policy.stages.map(({ name, exits }, position) => {
    const following = policy.stages[position + 1]?.name;
    return {
      name,
      run: (state) => runStage(policy, position, state),
      targets: [...(following ? [following] : []), ...exits.map((exit) => NODE_FOR[exit])],
      route: (state) =>
        following && !state.assessment ? following : NODE_FOR[assessmentOf(state).recommendation],
    };
  });
}

function planEndings(policy: Policy): NodePlan[] {
  const { review, secondApproval } = NODES;
  const verdicts = [NODES.approve, NODES.decline];
  const verdict = (state: State): string =>
    state.answers.at(-1)?.action === 'APPROVE' ? NODES.approve : NODES.decline;
  return [
    {
      name: review,
      run: askReviewer,
      targets: policy.canNeedSecondApproval ? [secondApproval, ...verdicts] : verdicts,
      route: (state) =>
        verdict(state) === NODES.approve && assessmentOf(state).needsSecondApproval
          ? secondApproval
          : verdict(state),
    },
    { name: secondApproval, run: askReviewer, targets: verdicts, route: verdict },
    { name: NODES.approve, run: approve, targets: [END], route: () => END },
    {
      name: NODES.decline,
      run: (state) => decline(policy, state),
      targets: [END],
      route: () => END,
    },
  ];
}

/** The policy is the graph: a node per stage, then only the endings that it can reach. */
export function buildUnderwriting(policy: Policy): Workflow {
  const plans = planStages(policy);
  for (const ending of planEndings(policy)) {
    if (plans.some(({ targets }) => targets.includes(ending.name))) plans.push(ending);
  }
  const graph = new StateGraph(UnderwritingState).addNode(
    plans.map(({ name, run }): [string, NodePlan['run']] => [name, run]),
  );
  graph.addEdge(START, plans[0]?.name ?? END);
  for (const { name, targets, route } of plans) {
    if (targets.length > 1) graph.addConditionalEdges(name, route, targets);
    else graph.addEdge(name, targets[0] ?? END);
  }
  return {
    name: UNDERWRITING,
    revision: `${UNDERWRITING}-${BUILDER_VERSION}-${policy.hash}`,
    graph: graph.compile(),
    pureNodes: new Set(plans.map(({ name }) => name)),
    publicState: new Set(Object.keys(UnderwritingState.spec)),
    describePause: (value) => value as PauseDescription,
    explainBranch,
  };
}
