import { anyOf, offers, type Queryable } from '@lendgraph/db';
import { and, asc, eq, lte } from 'drizzle-orm';
import { type Caller, causeOf } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import { appendEventRows } from '../audit/append.ts';
import { type Cause, systemCause, toEventRow } from '../audit/events.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { OFFER_EVENTS, type OfferStatus } from './events.ts';
import { type OfferRow, statusOf } from './queries.ts';

export type OfferAnswer = 'ACCEPTED' | 'TURNED_DOWN';

export const NO_SUCH_OFFER = refused('NOT_FOUND', null, 'There is no such offer.');

/** How each end of an offer finishes the sentence "The offer ...". */
export const ENDINGS: Record<Exclude<OfferStatus, 'OPEN'>, string> = {
  ACCEPTED: 'has been accepted',
  TURNED_DOWN: 'has been turned down',
  EXPIRED: 'has expired',
};

/** Whoever holds an open offer's row decides its end, so it has only one. */
export function lockOffers(tx: Queryable, ids: string[]): Promise<OfferRow[]> {
  return tx.select().from(offers).where(anyOf(offers.id, ids)).orderBy(offers.id).for('update');
}

/** For open offers whose rows this transaction has locked. */
export async function endOffers(
  tx: Queryable,
  ids: string[],
  status: keyof typeof ENDINGS,
  cause: Cause,
  at: Date,
): Promise<void> {
  if (ids.length === 0) return;
  const answeredAt = status === 'EXPIRED' ? null : at;
  await tx.update(offers).set({ status, answeredAt }).where(anyOf(offers.id, ids));
  const type = OFFER_EVENTS[status];
  await appendEventRows(
    tx,
    ids.map((id) => toEventRow({ type, cause, at, applicationId: id, data: { offer: id } })),
  );
}

/** Giving the same answer again changes nothing, and succeeds. */
export function answerOffer(
  db: Queryable,
  application: Application,
  answer: OfferAnswer,
  caller: Caller,
): Promise<Result<Application>> {
  return db.transaction(async (tx) => {
    const [offer] = await lockOffers(tx, [application.id]);
    if (!offer) return NO_SUCH_OFFER;
    const now = new Date();
    const status = statusOf(offer, now);
    if (status === answer) return accepted(application);
    if (status !== 'OPEN') return refused('CONFLICT', null, `The offer ${ENDINGS[status]}.`);
    if (application.erasedAt) return refused('CONFLICT', null, 'The application has been erased.');
    await endOffers(tx, [offer.id], answer, causeOf(caller), now);
    return accepted(application);
  });
}

/** Records the end of some offers whose time is over, and says of how many. */
export async function expireOffers(db: Queryable, limit: number): Promise<number> {
  const now = new Date();
  const due = (from: Queryable) =>
    from
      .select({ id: offers.id })
      .from(offers)
      .where(and(eq(offers.status, 'OPEN'), lte(offers.expiresAt, now)))
      .orderBy(asc(offers.expiresAt));
  if ((await due(db).limit(1)).length === 0) return 0;
  return db.transaction(async (tx) => {
    const rows = await due(tx).limit(limit).for('update', { skipLocked: true });
    const ids = rows.map(({ id }) => id);
    await endOffers(tx, ids, 'EXPIRED', systemCause(), now);
    return ids.length;
  });
}
