import type { Application } from '../applications/fields.ts';
import type { EventBody } from '../audit/events.ts';
import type { Run } from '../engine/workflow.ts';
import { NOTICE_EVENTS } from '../notices/events.ts';
import { OFFER_EVENTS } from '../offers/events.ts';
import { REPAYMENT_RECORDED } from '../repayments/events.ts';
import { hasEnded } from '../runs/queries.ts';

/** Dealings with the applicant. What staff only read or write about a case prolongs nothing. */
const DEALINGS: string[] = [
  NOTICE_EVENTS.DELIVERED,
  OFFER_EVENTS.ACCEPTED,
  OFFER_EVENTS.TURNED_DOWN,
  REPAYMENT_RECORDED,
];

export interface Retention {
  latest: Run;
  events: EventBody[];
  months: number;
}

/** Counted from the end of the latest run, or from a later dealing. Null while that run is open. */
export function retainedUntil({ latest, events, months }: Retention): Date | null {
  if (!hasEnded(latest)) return null;
  const dealings = events.filter(({ type }) => DEALINGS.includes(type));
  const until = new Date(
    dealings.reduce((last, { at }) => Math.max(last, Date.parse(at)), latest.updatedAt.getTime()),
  );
  // A day that the month lacks spills into the next, which errs towards keeping.
  until.setUTCMonth(until.getUTCMonth() + months);
  return until;
}

/** Why the application cannot be erased now, or null if it can. */
export function obstacleToErasure(
  { legalHoldSince }: Application,
  retention: Retention,
): string | null {
  const until = retainedUntil(retention);
  const obstacles = [
    legalHoldSince && `It has been under a legal hold since ${day(legalHoldSince)}.`,
    !until && `Its run has not ended, and it must then be kept for ${retention.months} months.`,
    until && until > new Date() && `It must be kept until ${day(until)}.`,
  ].filter(Boolean);
  return obstacles.length > 0 ? `The application cannot be erased. ${obstacles.join(' ')}` : null;
}

function day(time: Date): string {
  return time.toISOString().slice(0, 10);
}
