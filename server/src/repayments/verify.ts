import type { Queryable } from '@lendgraph/db';
import type { EventBody } from '../audit/events.ts';
import { OFFER_EVENTS } from '../offers/events.ts';
import { type OfferRow, offersById } from '../offers/queries.ts';
import { publicPart, REPAYMENT_RECORDED, REPAYMENT_VOIDED } from './events.ts';
import { type Repayment, repaymentsOf } from './queries.ts';

const OFFER_TYPES: string[] = Object.values(OFFER_EVENTS);

/** The ids of the applications whose offer or repayments are not what their events say. */
export async function withAlteredLoans(
  tx: Queryable,
  page: { row: { id: string }; record: { events: EventBody[] } | null }[],
): Promise<string[]> {
  const ids = page.map(({ row }) => row.id);
  const [offers, repayments] = await Promise.all([offersById(tx, ids), repaymentsOf(tx, ids)]);
  return page.flatMap(({ row: { id }, record }) => {
    if (!record) return [];
    const agrees =
      offerAgrees(offers.get(id), record.events) &&
      repaymentsAgree(repayments.get(id) ?? [], record.events);
    return agrees ? [] : id;
  });
}

function offerAgrees(row: OfferRow | undefined, all: EventBody[]): boolean {
  const events = all.filter(({ type }) => OFFER_TYPES.includes(type));
  const made = events.find(({ type }) => type === OFFER_EVENTS.OPEN);
  if (!row || !made) return !row && events.length === 0;
  const { type, at, actor } = events.find((event) => event !== made) ?? made;
  return (
    type === OFFER_EVENTS[row.status] &&
    made.data.expiresAt === row.expiresAt.toISOString() &&
    (actor ? at : undefined) === row.answeredAt?.toISOString()
  );
}

function repaymentsAgree(rows: Repayment[], events: EventBody[]): boolean {
  const dataOf = (type: string) => events.filter((it) => it.type === type).map(({ data }) => data);
  const logged = new Map(dataOf(REPAYMENT_RECORDED).map((data) => [data.repayment, data]));
  for (const { repayment } of dataOf(REPAYMENT_VOIDED)) logged.delete(repayment);
  const isLogged = (row: Repayment): boolean =>
    Object.entries(publicPart(row)).every(([name, value]) => logged.get(row.id)?.[name] === value);
  return logged.size === rows.length && rows.every(isLogged);
}
