import { END, type LangGraphRunnableConfig } from '@langchain/langgraph';
import type { Policy, Recommendation, Stage } from '../../policy/index.ts';
import { awaitsCall, callNodeOf, makeCall } from './calls.ts';
import { gatherFacts, hasFactsToGather } from './gather.ts';
import {
  approve,
  close,
  decline,
  makeCounteroffer,
  NODES,
  needsPerson,
  runStage,
} from './nodes.ts';
import { askReviewer, awaitInformation } from './pauses.ts';
import { applicationIdOf, type Ports } from './ports.ts';
import { approvalsOf, counterofferIn, standingOf } from './standing.ts';
import type { Action, State, Update } from './state.ts';
import { explain } from './summary.ts';

export interface NodePlan {
  name: string;
  run(state: State, config: LangGraphRunnableConfig): Update | Promise<Update>;
  targets: string[];
  route(state: State): string;
  callsOutside?: boolean;
  pauses?: boolean;
}

interface Blueprint {
  policy: Policy;
  ports: Ports;
  isContest: boolean;
}

export const NODE_FOR: Record<Recommendation, string> = {
  APPROVE: NODES.approve,
  DECLINE: NODES.decline,
  REVIEW: NODES.review,
};

const leadsTo = (target: string): Pick<NodePlan, 'targets' | 'route'> => ({
  targets: [target],
  route: () => target,
});

function entryOf(stage: Stage | undefined): string {
  if (!stage) return END;
  return stage.call ? callNodeOf(stage) : stage.name;
}

/** The way to a reviewer from this stage: first, the skipped calls that it cannot do without. */
function towardsReview({ stages, assistant }: Policy, position: number) {
  const owed = stages.slice(position + 1).filter((stage) => stage.callsWhenSkipped);
  const review = assistant.explain === 'never' ? NODES.review : NODES.explainCase;
  return {
    targets: [...owed.map(callNodeOf), review],
    route(state: State): string {
      const next = owed.find((stage) => awaitsCall(stage, state));
      return next ? callNodeOf(next) : review;
    },
  };
}

function planStage(
  { policy, ports, isContest }: Blueprint,
  stage: Stage,
  position: number,
): NodePlan {
  const following = policy.stages[position + 1];
  const review = towardsReview(policy, position);
  const exits = isContest ? [] : stage.exits.filter((exit) => exit !== 'REVIEW');
  const mayReview = stage.exits.length > 0 && (isContest || policy.canRefer);
  const targets = [
    ...(following ? [entryOf(following), following.name] : []),
    ...exits.map((exit) => NODE_FOR[exit]),
    ...(mayReview ? review.targets : []),
  ];
  async function gatherAndRun(state: State, config: LangGraphRunnableConfig): Promise<Update> {
    const found = await gatherFacts(policy, ports, applicationIdOf(config), state);
    const { outsideFacts } = found;
    return { ...found, ...runStage(policy, position, { ...state, outsideFacts }) };
  }
  const gathers = position === 0 && hasFactsToGather(policy);
  return {
    name: stage.name,
    run: gathers ? gatherAndRun : (state) => runStage(policy, position, state),
    targets: [...new Set(targets)],
    route(state) {
      if (following && !state.assessment) {
        return awaitsCall(following, state) ? callNodeOf(following) : following.name;
      }
      const { recommendation } = standingOf(state);
      const isForPerson = recommendation === 'REVIEW' || needsPerson(isContest, state);
      return isForPerson ? review.route(state) : NODE_FOR[recommendation];
    },
  };
}

function planCall({ policy, ports }: Blueprint, stage: Stage, position: number): NodePlan[] {
  const { name, call } = stage;
  if (!call) return [];
  const review = towardsReview(policy, position);
  const maySkip = policy.stages.slice(0, position).some(({ exits }) => exits.length > 0);
  return [
    {
      name: callNodeOf(stage),
      run: (state, config) => makeCall(policy, ports.calls, [name, call], state, config),
      targets: [name, ...(maySkip && stage.callsWhenSkipped ? review.targets : [])],
      route: (state) => (state.assessment ? review.route(state) : name),
      callsOutside: true,
    },
  ];
}

function planPauses({ policy, isContest }: Blueprint): NodePlan[] {
  const beginning = entryOf(policy.stages[0]);
  const after: Record<Action, string> = {
    APPROVE: NODES.approve,
    COUNTEROFFER: NODES.counteroffer,
    DECLINE: NODES.decline,
    REQUEST_INFORMATION: NODES.information,
    CORRECT: beginning,
    REASSESS: beginning,
    CLEAR_MATCH: beginning,
    CONFIRM_MATCH: NODES.decline,
    SUPPLY_INFORMATION: beginning,
    WITHDRAW: NODES.close,
    EXPIRE: NODES.close,
  };
  function route(state: State): string {
    const proposed = counterofferIn(state)?.counteroffer;
    const isFirst = approvalsOf(state).length === 1;
    if (isFirst && (proposed ?? standingOf(state)).needsSecondApproval) return NODES.secondApproval;
    return proposed ? NODES.counteroffer : after[state.answers.at(-1)?.action ?? 'EXPIRE'];
  }
  const ask = (state: State): Update => askReviewer(policy, isContest, state);
  const targets = [...new Set(Object.values(after))].filter(
    (target) => policy.pricing || target !== NODES.counteroffer,
  );
  const second = policy.canNeedSecondApproval ? [NODES.secondApproval] : [];
  return [
    { name: NODES.review, run: ask, targets: [...second, ...targets], route, pauses: true },
    // A second reviewer's counteroffer is the first approval of other terms.
    {
      name: NODES.secondApproval,
      run: ask,
      targets: [...(policy.pricing ? second : []), ...targets],
      route,
      pauses: true,
    },
    {
      name: NODES.information,
      run: (state) => awaitInformation(policy, state),
      targets: [beginning, NODES.close],
      route,
      pauses: true,
    },
  ];
}

function planOutcomes({ policy, isContest }: Blueprint): NodePlan[] {
  const onward = leadsTo(policy.assistant.explain === 'always' ? NODES.explainDecision : END);
  return [
    { name: NODES.approve, run: (state) => approve(policy, isContest, state), ...onward },
    { name: NODES.counteroffer, run: (state) => makeCounteroffer(policy, state), ...onward },
    { name: NODES.decline, run: (state) => decline(policy, state), ...onward },
    { name: NODES.close, run: close, ...leadsTo(END) },
  ];
}

function planExplanation(
  { policy, ports, isContest }: Blueprint,
  name: string,
  next: string,
): NodePlan {
  return {
    name,
    run: (state, config) => explain(policy, ports.summaries, isContest, state, config),
    callsOutside: ports.summaries.callsModel,
    ...leadsTo(next),
  };
}

/** The policy is the graph: a node per stage, then only the pauses and outcomes it can reach. */
export function planGraph(blueprint: Blueprint): NodePlan[] {
  const plans = blueprint.policy.stages.flatMap((stage, position) => [
    ...planCall(blueprint, stage, position),
    planStage(blueprint, stage, position),
  ]);
  const optional = [
    planExplanation(blueprint, NODES.explainCase, NODES.review),
    ...planPauses(blueprint),
    ...planOutcomes(blueprint),
    planExplanation(blueprint, NODES.explainDecision, END),
  ];
  for (const plan of optional) {
    if (plans.some(({ targets }) => targets.includes(plan.name))) plans.push(plan);
  }
  return plans;
}
