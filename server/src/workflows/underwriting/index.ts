import type { PauseDescription, Workflow } from '../../engine/workflow.ts';
import type { Policy } from '../../policy/index.ts';
import { explainBranch } from './branches.ts';
import { compileGraph } from './compile.ts';
import type { UnderwritingName } from './kinds.ts';
import { planGraph } from './plan.ts';
import type { Ports } from './ports.ts';
import { PRIVATE_STATE, UnderwritingState } from './state.ts';

export {
  type CallPort,
  type CallRecord,
  type CallRequest,
  callNodeOf,
  callsToKeep,
} from './calls.ts';
export type { DocumentPort, ScreeningMatch, ScreeningPort, ScreeningResult } from './gather.ts';
export { comesStraightBack, isUnderwriting, takesEffect, type UnderwritingName } from './kinds.ts';
export { NODES } from './nodes.ts';
export { judgeCounteroffer, termsAgain } from './offer.ts';
export { mayLiftHolds } from './pauses.ts';
export { NODE_FOR } from './plan.ts';
export { NO_PORTS, type Ports } from './ports.ts';
export { barsToCarry, withCarriedOver } from './standing.ts';
export type {
  Action,
  AnswerDetails,
  Bars,
  Counteroffer,
  Decision,
  PauseDetails,
  Update as UnderwritingValues,
} from './state.ts';
export type { CaseToSummarise, SummaryPort } from './summary.ts';

/**
 * Part of every revision. A change to the nodes, edges or state needs a new number, and this
 * builder must then stay, because a run may be waiting on it.
 */
const BUILDER_VERSION = 1;

export function buildUnderwriting(
  policy: Policy,
  workflow: UnderwritingName,
  ports: Ports,
): Workflow {
  const plans = planGraph({ policy, ports, isContest: workflow === 'contest' });
  return {
    name: workflow,
    revision: `${workflow}-${BUILDER_VERSION}-${policy.hash}`,
    graph: compileGraph(plans),
    pureNodes: new Set(plans.filter((plan) => !plan.callsOutside).map(({ name }) => name)),
    publicState: new Set(Object.keys(UnderwritingState.spec)).difference(new Set(PRIVATE_STATE)),
    dropsFinalState: true,
    describePause: (value) => value as PauseDescription,
    explainBranch,
  };
}
