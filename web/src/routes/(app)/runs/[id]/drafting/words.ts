import type { RunStatus } from '#lib/api/graphql.ts';
import { STATUSES, type StateInWords } from '#lib/format/status.ts';
import type { Drafting } from './operations.ts';

export const KINDS: Record<Drafting['kind'], string> = {
  MEMO: 'Credit memo',
  LETTER: 'Letter to the applicant',
};

/** In other words than a decision's, so that nobody takes the one for the other. */
export function draftStanding(outcome: Drafting['outcome'], status: RunStatus): StateInWords {
  if (outcome === 'APPROVED') return { word: 'Final', tone: 'good' };
  if (outcome === 'REJECTED') return { word: 'Rejected', tone: 'neutral' };
  return status === 'WAITING' ? { word: 'To review', tone: 'warn' } : STATUSES[status];
}
