import type { Outcome, RunStatus } from '../api/graphql.ts';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export interface StateInWords {
  word: string;
  tone: Tone;
}

export const STATUSES: Record<RunStatus, StateInWords> = {
  QUEUED: { word: 'Queued', tone: 'accent' },
  RUNNING: { word: 'Running', tone: 'accent' },
  WAITING: { word: 'Waiting', tone: 'warn' },
  COMPLETED: { word: 'Completed', tone: 'neutral' },
  FAILED: { word: 'Failed', tone: 'bad' },
  CANCELLED: { word: 'Cancelled', tone: 'neutral' },
};

export const OUTCOMES: Record<Outcome, StateInWords> = {
  APPROVED: { word: 'Approved', tone: 'good' },
  COUNTEROFFERED: { word: 'Counteroffered', tone: 'warn' },
  DECLINED: { word: 'Declined', tone: 'bad' },
  INCOMPLETE: { word: 'Incomplete', tone: 'neutral' },
  WITHDRAWN: { word: 'Withdrawn', tone: 'neutral' },
};

export const RECOMMENDATIONS = {
  APPROVE: 'Approve',
  DECLINE: 'Decline',
  REVIEW: 'Refer to a person',
};

interface Case {
  decision: { outcome: Outcome } | null;
  assessment: { holds: unknown[] } | null;
}

/** The one word for where a case stands. */
export function standingOf(status: RunStatus, application: Case | null): StateInWords {
  const isOpen = status !== 'COMPLETED' && status !== 'CANCELLED';
  if (application?.decision && isOpen && status !== 'FAILED')
    return { word: 'Contested', tone: 'warn' };
  if (application?.decision && !isOpen) return OUTCOMES[application.decision.outcome];
  const isHeld = status === 'WAITING' && application?.assessment?.holds.length;
  return isHeld ? { word: 'On hold', tone: 'warn' } : STATUSES[status];
}
