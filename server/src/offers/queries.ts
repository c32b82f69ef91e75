import { anyOf, offers, type Queryable } from '@lendgraph/db';
import type { OfferStatus } from './events.ts';

export type OfferRow = typeof offers.$inferSelect;

export async function offersById(
  db: Queryable,
  ids: readonly string[],
): Promise<Map<string, OfferRow>> {
  const rows = await db.select().from(offers).where(anyOf(offers.id, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

/** An offer is over at its time, whether or not the job that records that has run yet. */
export function statusOf({ status, expiresAt }: OfferRow, now = new Date()): OfferStatus {
  return status === 'OPEN' && expiresAt <= now ? 'EXPIRED' : status;
}
