import type { Queryable } from '@lendgraph/db';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkComment } from '../support/text.ts';
import { about, NOTICE_EVENTS } from './events.ts';
import { NO_LENDER } from './lender.ts';
import { changeNotice, isOwed, type Notice, withNotice } from './queries.ts';
import type { Writer } from './wording.ts';

export interface Delivery {
  method: NonNullable<Notice['deliveryMethod']>;
  deliveredAt?: Date | null;
}

/** A caller's clock may be this far off, and a date alone is the start of its day. */
const CLOCK_SLACK_MS = 300_000;
const DAY_MS = 86_400_000;

export const ERASED = 'The application has been erased.';

/** Only the first delivery counts, so that a repeat changes nothing. */
export function markDelivered(
  db: Queryable,
  id: string,
  { method, deliveredAt: given }: Delivery,
  cause: Cause,
): Promise<Notice> {
  return withNotice(db, id, async (tx, notice) => {
    if (notice.deliveredAt) return notice;
    const deliveredAt = given ?? new Date();
    const type = NOTICE_EVENTS.DELIVERED;
    await appendEvent(tx, {
      type,
      cause,
      ...about(notice, { method, deliveredAt, issue: notice.issueId }),
    });
    return changeNotice(tx, notice, {
      deliveredAt,
      deliveryMethod: method,
      deliveredBy: cause.actor?.id ?? null,
      notNeededBecause: null,
      emailAt: null,
      emailProblem: null,
    });
  });
}

export async function recordDelivery(
  db: Queryable,
  writer: Writer,
  notice: Notice,
  { method, deliveredAt }: Delivery,
  cause: Cause,
): Promise<Result<Notice>> {
  const [now, createdMs] = [Date.now(), notice.createdAt.getTime()];
  const givenMs = deliveredAt?.getTime() ?? now;
  if (givenMs > now + CLOCK_SLACK_MS) {
    return refused('INVALID', 'deliveredAt', 'deliveredAt is in the future.');
  }
  if (givenMs < createdMs - Math.max(createdMs % DAY_MS, CLOCK_SLACK_MS)) {
    const message = `deliveredAt is before the notice was made, at ${notice.createdAt.toISOString()}.`;
    return refused('INVALID', 'deliveredAt', message);
  }
  const wording = await writer.issue(notice, cause);
  if (!wording) return refused('CONFLICT', null, ERASED);
  if (wording.isDraft) return refused('NOT_ALLOWED', null, NO_LENDER);
  const at = new Date(Math.max(createdMs, Math.min(givenMs, now)));
  return accepted(await markDelivered(db, notice.id, { method, deliveredAt: at }, cause));
}

function whileOwed(
  db: Queryable,
  id: string,
  change: (tx: Queryable, notice: Notice) => Promise<Notice>,
): Promise<Result<Notice>> {
  return withNotice(db, id, async (tx, notice) => {
    if (isOwed(notice)) return accepted(await change(tx, notice));
    const state = notice.deliveredAt ? 'has been delivered' : 'is no longer needed';
    return refused('CONFLICT', null, `The notice ${state}.`);
  });
}

/** The wording that was handed out stays in the log. */
export function reissue(db: Queryable, id: string, cause: Cause): Promise<Result<Notice>> {
  return whileOwed(db, id, async (tx, notice) => {
    await appendEvent(tx, { type: NOTICE_EVENTS.REISSUED, cause, ...about(notice) });
    return changeNotice(tx, notice, { issueId: null });
  });
}

export function requestEmail(db: Queryable, id: string, cause: Cause): Promise<Result<Notice>> {
  return whileOwed(db, id, async (tx, notice) => {
    // One that waits for its first attempt, or is in the middle of one, must not go twice.
    if (notice.emailAt && !notice.emailProblem) return notice;
    await appendEvent(tx, { type: NOTICE_EVENTS.EMAIL_REQUESTED, cause, ...about(notice) });
    return changeNotice(tx, notice, { emailAt: new Date(), emailFailures: 0, emailProblem: null });
  });
}

export async function waive(
  { db, vault }: { db: Queryable; vault: Vault },
  { id, applicationId }: Notice,
  comment: string,
  cause: Cause,
): Promise<Result<Notice>> {
  const faults = checkComment(comment, true);
  if (faults.length > 0) return refusedAll(faults);
  const [key] = await vault.loadDataKeys(db, [applicationId]);
  if (!key) return refused('CONFLICT', null, ERASED);
  return whileOwed(db, id, async (tx, notice) => {
    const closed = { key, data: { comment: comment.trim() } };
    await appendEvent(tx, { type: NOTICE_EVENTS.WAIVED, cause, ...about(notice), private: closed });
    return changeNotice(tx, notice, { notNeededBecause: 'WAIVED', emailAt: null });
  });
}
