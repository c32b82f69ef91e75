import { END } from '@langchain/langgraph';
import type { Policy, Recommendation } from '../../policy/index.ts';
import { approve, close, decline, NODES, needsPerson, runStage } from './nodes.ts';
import { askReviewer, awaitInformation } from './pauses.ts';
import { approvalsOf, standingOf } from './standing.ts';
import type { Action, State, Update } from './state.ts';

export interface NodePlan {
  name: string;
  run(state: State): Update;
  targets: string[];
  route(state: State): string;
}

export const NODE_FOR: Record<Recommendation, string> = {
  APPROVE: NODES.approve,
  DECLINE: NODES.decline,
  REVIEW: NODES.review,
};

function planStages(policy: Policy, isContest: boolean): NodePlan[] {
  return policy.stages.map(({ name, exits }, position) => {
    const following = policy.stages[position + 1]?.name;
    const targets = new Set(isContest ? [] : exits.map((exit) => NODE_FOR[exit]));
    if (exits.length > 0 && (isContest || policy.canRefer)) targets.add(NODES.review);
    return {
      name,
      run: (state) => runStage(policy, position, state),
      targets: [...(following ? [following] : []), ...targets],
      route(state) {
        if (following && !state.assessment) return following;
        if (needsPerson(isContest, state)) return NODES.review;
        return NODE_FOR[standingOf(state).recommendation];
      },
    };
  });
}

function planPauses(policy: Policy, isContest: boolean): NodePlan[] {
  const firstStage = policy.stages[0]?.name ?? END;
  const after: Record<Action, string> = {
    APPROVE: NODES.approve,
    DECLINE: NODES.decline,
    REQUEST_INFORMATION: NODES.information,
    CORRECT: firstStage,
    SUPPLY_INFORMATION: firstStage,
    WITHDRAW: NODES.close,
    EXPIRE: NODES.close,
  };
  function route(state: State): string {
    const isFirstOfTwo = approvalsOf(state).length === 1 && standingOf(state).needsSecondApproval;
    return isFirstOfTwo ? NODES.secondApproval : after[state.answers.at(-1)?.action ?? 'EXPIRE'];
  }
  const ask = (state: State): Update => askReviewer(policy, isContest, state);
  const targets = [...new Set(Object.values(after))];
  const second = policy.canNeedSecondApproval ? [NODES.secondApproval] : [];
  return [
    { name: NODES.review, run: ask, targets: [...second, ...targets], route },
    { name: NODES.secondApproval, run: ask, targets, route },
    {
      name: NODES.information,
      run: (state) => awaitInformation(policy, state),
      targets: [firstStage, NODES.close],
      route,
    },
  ];
}

function planOutcomes(policy: Policy, isContest: boolean): NodePlan[] {
  const toEnd = { targets: [END], route: () => END };
  return [
    { name: NODES.approve, run: (state) => approve(isContest, state), ...toEnd },
    { name: NODES.decline, run: (state) => decline(policy, state), ...toEnd },
    { name: NODES.close, run: close, ...toEnd },
  ];
}

/** The policy is the graph: a node per stage, then only the pauses and outcomes it can reach. */
export function planGraph(policy: Policy, isContest: boolean): NodePlan[] {
  const plans = planStages(policy, isContest);
  for (const plan of [...planPauses(policy, isContest), ...planOutcomes(policy, isContest)]) {
    if (plans.some(({ targets }) => targets.includes(plan.name))) plans.push(plan);
  }
  return plans;
}
