import {
  monitoringCounts as counts,
  type Queryable,
  monitoringSlices as slices,
} from '@lendgraph/db';
import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import { type Bin, GROWTH } from './histogram.ts';
import { normalized } from './slices.ts';
import type { Measure } from './tally.ts';
import { ceilTo, DAY_MS, floorTo, type Grain, MINUTE_MS, type Period } from './time.ts';

export type Dimension = 'productId' | 'policyVersionId' | 'jurisdiction' | 'channel';
export type Filter = { [Key in Dimension]?: string | null };

export interface Selection {
  filter: Filter;
  /** Null for all time. */
  period: Period | null;
  by?: readonly Dimension[];
  interval?: Grain | null;
}

/** What tells one group from another. Whatever is not grouped by is null. */
export type GroupKey = Record<Dimension, string | null> & { startMs: number | null };

export interface Cell extends GroupKey, Bin {
  key: string;
  /** For `waiting`, whose `bin` is read as an age: the minute in which the oldest wait began. */
  firstMinute: number;
}

export const MAX_CELLS = 200_000;

/** The request asks for more than one answer may hold. */
export class TooMuchDetail extends Error {}

export function sliceCondition(filter: Filter): SQL | undefined {
  const { productId, policyVersionId, jurisdiction, channel } = filter;
  return and(
    productId ? eq(slices.productId, productId) : undefined,
    policyVersionId ? eq(slices.policyVersionId, policyVersionId) : undefined,
    typeof jurisdiction === 'string'
      ? eq(slices.jurisdiction, normalized('jurisdiction', jurisdiction))
      : undefined,
    typeof channel === 'string' ? eq(slices.channel, normalized('channel', channel)) : undefined,
  );
}

function rowsOf(grain: Grain, from: number, before: number): SQL {
  return sql`(${eq(counts.grain, grain)}
    and ${counts.bucket} >= to_timestamp(${from / 1000})
    and ${counts.bucket} < to_timestamp(${before / 1000}))`;
}

/** Whole days come from the daily rows, and only the ends of the period from the hourly ones. */
function periodCondition({ period, interval }: Selection): SQL | undefined {
  if (!period) return eq(counts.grain, 'day');
  const { from, before } = period;
  const [firstDay, endOfDays] = [ceilTo(from, DAY_MS), floorTo(before, DAY_MS)];
  if (interval === 'hour' || firstDay >= endOfDays) return rowsOf('hour', from, before);
  return or(
    rowsOf('hour', from, firstDay),
    rowsOf('day', firstDay, endOfDays),
    rowsOf('hour', endOfDays, before),
  );
}

/** `binOf` in SQL, so that a long queue comes back as a few bins and not as a row per minute. */
function ageBin(): SQL {
  const ageMs = sql`${Date.now()}::float8 - ${counts.bin}::float8 * ${MINUTE_MS}`;
  return sql`ceil(ln(greatest(${ageMs}, 1)) / ${Math.log(GROWTH)}::float8)::int`;
}

/** One measure's counts, added up within each group. */
export async function readCells(
  db: Queryable,
  measure: Measure,
  selection: Selection,
): Promise<Cell[]> {
  const { filter, by = [], interval } = selection;
  const grouped = (dimension: Dimension) =>
    by.includes(dimension) ? sql<string>`${slices[dimension]}` : sql<null>`null::text`;
  const start = interval
    ? sql`date_trunc(${interval}, ${counts.bucket}, 'UTC')`
    : sql`null::timestamptz`;
  const cells = await db
    .select({
      productId: grouped('productId'),
      policyVersionId: grouped('policyVersionId'),
      jurisdiction: grouped('jurisdiction'),
      channel: grouped('channel'),
      startMs: sql<number | null>`date_part('epoch', ${start}) * 1000`,
      key: counts.key,
      bin: sql<number>`${measure === 'waiting' ? ageBin() : counts.bin}`,
      count: sql`sum(${counts.count})`.mapWith(Number),
      firstMinute: sql<number>`min(${counts.bin})`,
    })
    .from(counts)
    .innerJoin(slices, eq(slices.id, counts.sliceId))
    .where(and(eq(counts.measure, measure), periodCondition(selection), sliceCondition(filter)))
    .groupBy(sql`1, 2, 3, 4, 5, 6, 7`)
    .limit(MAX_CELLS + 1);
  if (cells.length <= MAX_CELLS) return cells;
  throw new TooMuchDetail(
    'These figures are too many for one answer. Ask for a shorter period, days in place of hours, or fewer dimensions.',
  );
}

/** The jurisdictions or channels that have been counted, in order. */
export async function valuesOf(
  db: Queryable,
  label: 'jurisdiction' | 'channel',
  productId: Filter['productId'],
): Promise<string[]> {
  const rows = await db
    .selectDistinct({ value: slices[label] })
    .from(slices)
    .where(sliceCondition({ productId }));
  return rows.flatMap(({ value }) => value || []).sort();
}
