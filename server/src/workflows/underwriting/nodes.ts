import { interrupt } from '@langchain/langgraph';
import type { ResumeValue } from '../../engine/commands.ts';
import type { PauseDescription } from '../../engine/workflow.ts';
import { type Assessment, conclude, evaluateStage, type Policy } from '../../policy/index.ts';
import type { PauseDetails, State, Update } from './state.ts';

/** A stage's name cannot hold a hyphen, so later nodes can be added without a clash. */
export const NODES = {
  review: 'review',
  secondApproval: 'second-approval',
  approve: 'approve',
  decline: 'decline',
} as const;

export function runStage(policy: Policy, position: number, { fields, stages }: State): Update {
  const result = evaluateStage(policy, position, fields, stages);
  const assessment = conclude(policy, fields, [...stages, result]);
  return assessment ? { stages: [result], assessment } : { stages: [result] };
}

export function assessmentOf(state: State): Assessment {
  if (!state.assessment) throw new Error('The policy has not given an assessment');
  return state.assessment;
}

export function askReviewer(state: State): Update {
  const { holds } = assessmentOf(state);
  const details: PauseDetails = { holds, approvedBy: state.answers.map(({ person }) => person) };
  const {
    action,
    reasonCodes = [],
    actor,
  } = interrupt<PauseDescription, ResumeValue>({
    actions: holds.length > 0 ? ['DECLINE'] : ['APPROVE', 'DECLINE'],
    details,
  });
  if (!actor || (action !== 'APPROVE' && action !== 'DECLINE')) {
    throw new Error('A review needs a named reviewer who approves or declines');
  }
  return { answers: [{ action, reasonCodes, principal: actor.id, person: actor.person }] };
}

/** The API refuses each of these first. No path to this node may depend on that. */
export function approve(state: State): Update {
  const { recommendation, holds, needsSecondApproval } = assessmentOf(state);
  const approvals = state.answers.filter(({ action }) => action === 'APPROVE');
  const people = new Set(approvals.map(({ person }) => person));
  const needed = recommendation === 'APPROVE' ? 0 : needsSecondApproval ? 2 : 1;
  if (recommendation === 'DECLINE' || holds.length > 0 || people.size < needed) {
    throw new Error('The policy does not allow this approval');
  }
  const decidedBy = approvals.map(({ principal }) => principal);
  return { decision: { outcome: 'APPROVED', reasons: [], decidedBy } };
}

/** A reviewer's reasons come first, followed by those for which the policy referred the case. */
export function decline(policy: Policy, state: State): Update {
  const answer = state.answers.at(-1);
  const chosen = (answer?.reasonCodes ?? []).flatMap((code) => {
    const reason = policy.reasons.get(code);
    return reason ? [{ code, text: reason.text }] : [];
  });
  const all = [...chosen, ...assessmentOf(state).reasons];
  const reasons = [...new Map(all.map((reason) => [reason.code, reason])).values()];
  return {
    decision: { outcome: 'DECLINED', reasons, decidedBy: answer ? [answer.principal] : [] },
  };
}
