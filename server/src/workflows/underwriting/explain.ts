import type { Reason } from '../../policy/index.ts';
import { NODES } from './nodes.ts';
import type { Update } from './state.ts';

function codes(reasons: Reason[]): string {
  return reasons.map(({ code }) => code).join(', ');
}

/** Why a node led where it did, in words that stay in the audit log. */
export function explainBranch(
  node: string,
  { stages, assessment, answers }: Update,
): string | null {
  const answer = answers?.[0];
  if (answer) {
    const who = node === NODES.secondApproval ? 'A second reviewer' : 'A reviewer';
    return `${who} ${answer.action === 'APPROVE' ? 'approved' : 'declined'}.`;
  }
  if (assessment) {
    if (assessment.recommendation === 'APPROVE') return 'No rule of any stage fired.';
    const verb = assessment.recommendation === 'DECLINE' ? 'declines' : 'refers to a person';
    return `The policy ${verb}: ${codes(assessment.reasons)}.`;
  }
  if (!stages) return null;
  const noted = stages.flatMap(({ rules }) => rules).filter(({ outcome }) => outcome !== 'passed');
  if (noted.length === 0) return 'No rule of this stage fired.';
  return `Later stages still run after ${noted.map(({ reason }) => reason).join(', ')}.`;
}
