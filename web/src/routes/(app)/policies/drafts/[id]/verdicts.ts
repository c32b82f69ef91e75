import type { StateInWords } from '#lib/format/status.ts';

/** What a policy would do with a case. Nothing is decided, so these are not a run's outcomes. */
export const VERDICTS = {
  APPROVE: { word: 'Approve', tone: 'good' },
  REVIEW: { word: 'Review', tone: 'warn' },
  DECLINE: { word: 'Decline', tone: 'bad' },
  REFUSED: { word: 'Refuse', tone: 'neutral' },
} satisfies Record<string, StateInWords>;
