import type { Assessment, Reason } from '../../policy/index.ts';
import { NODES } from './nodes.ts';
import type { Action, Update } from './state.ts';

const ANSWERS: Record<Action, string> = {
  APPROVE: 'A reviewer approved.',
  COUNTEROFFER: 'A reviewer made a counteroffer.',
  DECLINE: 'A reviewer declined.',
  REQUEST_INFORMATION: 'A reviewer asked for information.',
  CORRECT: 'The fields were corrected, so the policy runs again.',
  REASSESS: 'A reviewer had the policy run again.',
  CLEAR_MATCH: 'Compliance cleared the sanctions match, so the policy runs again.',
  CONFIRM_MATCH: 'Compliance confirmed the sanctions match.',
  SUPPLY_INFORMATION: 'The request was answered, so the policy runs again.',
  WITHDRAW: 'The application was withdrawn.',
  EXPIRE: 'The information did not come in time.',
};

function codes(reasons: Reason[]): string {
  return reasons.map(({ code }) => code).join(', ');
}

function conclusion({ recommendation, reasons }: Assessment): string {
  if (recommendation === 'APPROVE') return 'No rule of any stage fired.';
  const verb = recommendation === 'DECLINE' ? 'declines' : 'refers to a person';
  return `The policy ${verb}: ${codes(reasons)}.`;
}

/** Why a node led where it did, in words that stay in the audit log. */
export function explainBranch(
  node: string,
  { stages, assessment, answers }: Update,
  next: string[],
): string | null {
  const answer = answers?.[0];
  if (answer) {
    const text = ANSWERS[answer.action];
    return node === NODES.secondApproval ? text.replace('A reviewer', 'A second reviewer') : text;
  }
  if (assessment) {
    const isReturned =
      assessment.recommendation !== 'REVIEW' &&
      !next.includes(NODES.approve) &&
      !next.includes(NODES.decline);
    const why = ' The case was referred or contested, so a person decides.';
    return conclusion(assessment) + (isReturned ? why : '');
  }
  if (!stages) return null;
  const noted = stages.flatMap(({ rules }) => rules).filter(({ outcome }) => outcome !== 'passed');
  if (noted.length === 0) return 'No rule of this stage fired.';
  return `Later stages still run after ${noted.map(({ reason }) => reason).join(', ')}.`;
}
