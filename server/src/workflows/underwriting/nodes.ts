import {
  conclude,
  evaluateStage,
  type Policy,
  type Proposal,
  type Reason,
} from '../../policy/index.ts';
import { approvalTerms, judgeCounteroffer } from './offer.ts';
import {
  approvalsOf,
  counterofferIn,
  distinct,
  inputsIn,
  isApprovable,
  standingOf,
} from './standing.ts';
import type { Counteroffer, GivenAnswer, State, Update } from './state.ts';

/** A stage's name cannot hold a hyphen, so later nodes can be added without a clash. */
export const NODES = {
  review: 'review',
  secondApproval: 'second-approval',
  information: 'await-information',
  approve: 'approve',
  counteroffer: 'make-counteroffer',
  decline: 'decline',
  close: 'close-case',
  explainCase: 'explain-case',
  explainDecision: 'explain-decision',
} as const;

const NO_COUNTEROFFER = 'The policy does not allow this counteroffer';

export function runStage(policy: Policy, position: number, state: State): Update {
  const inputs = inputsIn(state);
  const result = evaluateStage(policy, position, inputs, state.stages);
  const assessment = conclude(policy, inputs, [...state.stages, result]);
  return assessment ? { stages: [result], assessment } : { stages: [result] };
}

/** The API refuses each of these first. No path to this node may depend on that. */
export function approve(policy: Policy, isContest: boolean, state: State): Update {
  const standing = standingOf(state);
  const approvals = approvalsOf(state);
  const people = new Set(approvals.map(({ person }) => person));
  const isAutomatic = standing.recommendation === 'APPROVE' && !needsPerson(isContest, state);
  const needed = standing.needsSecondApproval ? 2 : isAutomatic ? 0 : 1;
  const { terms, problem } = approvalTerms(policy, inputsIn(state));
  if (!isApprovable(standing, isContest) || people.size < needed || problem) {
    throw new Error('The policy does not allow this approval');
  }
  const decidedBy = approvals.map(({ principal }) => principal);
  return { decision: { outcome: 'APPROVED', reasons: [], decidedBy, ...(terms && { terms }) } };
}

export function counterofferOn(
  policy: Policy,
  isContest: boolean,
  state: State,
  proposal: Proposal,
): Counteroffer {
  const subject = { inputs: inputsIn(state), standing: standingOf(state), isContest };
  const judged = judgeCounteroffer(policy, subject, proposal);
  if (Array.isArray(judged)) throw new Error(NO_COUNTEROFFER);
  return judged;
}

/** It is adverse action unless it is accepted, so it has reasons, as a decline does. */
export function makeCounteroffer(policy: Policy, state: State): Update {
  const answer = counterofferIn(state);
  const approvals = approvalsOf(state);
  const people = new Set(approvals.map(({ person }) => person));
  const reasons = reasonsWith(answer, policy, state);
  const { terms, needsSecondApproval } = answer?.counteroffer ?? {};
  if (!terms || people.size < (needsSecondApproval ? 2 : 1) || reasons.length === 0) {
    throw new Error(NO_COUNTEROFFER);
  }
  const decidedBy = approvals.map(({ principal }) => principal);
  return { decision: { outcome: 'COUNTEROFFERED', reasons, decidedBy, terms } };
}

/** A case that has been with a person goes back to one, whatever the policy says of it now. */
export function needsPerson(isContest: boolean, { answers }: State): boolean {
  return isContest || answers.length > 0;
}

/** A reviewer's reasons come first, followed by those for which the policy referred the case. */
function reasonsWith(answer: GivenAnswer | undefined, policy: Policy, state: State): Reason[] {
  const chosen = (answer?.reasonCodes ?? []).flatMap((code) => {
    const reason = policy.reasons.get(code);
    return reason ? [{ code, text: reason.text }] : [];
  });
  return distinct([...chosen, ...standingOf(state).reasons, ...(state.carriedOver?.holds ?? [])]);
}

export function decline(policy: Policy, state: State): Update {
  const answer = state.answers.at(-1);
  const reasons = reasonsWith(answer, policy, state);
  const decidedBy = answer?.by ? [answer.by.principal] : [];
  return { decision: { outcome: 'DECLINED', reasons, decidedBy } };
}

export function close({ answers }: State): Update {
  const by = answers.at(-1)?.by;
  const outcome = by ? 'WITHDRAWN' : 'INCOMPLETE';
  return { decision: { outcome, reasons: [], decidedBy: by ? [by.principal] : [] } };
}
