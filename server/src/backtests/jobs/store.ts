import { backtests, type Queryable, uploads } from '@lendgraph/db';
import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import { isHeld, type Lease } from '../../import/jobs/leases.ts';
import { deleteUploads } from '../../import/jobs/uploads.ts';
import { newestFirst, type TimePosition } from '../../support/newest-first.ts';
import type { PageRequest } from '../../support/page.ts';
import { isStorable } from '../../support/text.ts';
import type { FileOptions } from '../file-layout.ts';
import type { FairLending, Report } from '../report/types.ts';

type Row = typeof backtests.$inferSelect;

/** The tables know nothing of reports, so the JSON columns get their types here. */
export interface Backtest extends Row {
  fileOptions: FileOptions | null;
  report: Report | null;
  fairLending: FairLending | null;
}

export type Progress = Pick<Backtest, 'rowsDone' | 'rowsTotal'>;
export type Ending = Pick<Backtest, 'status'> &
  Partial<Pick<Backtest, 'report' | 'fairLending' | 'error'> & Progress>;

export interface BacktestFilter {
  product?: string | null;
  hash?: string | null;
}

const isOpen = isNull(backtests.endedAt);

export async function findBacktest(db: Queryable, id: string): Promise<Backtest | null> {
  const [row] = await db.select().from(backtests).where(eq(backtests.id, id));
  return (row as Backtest | undefined) ?? null;
}

function matching({ product, hash }: BacktestFilter): SQL | undefined {
  if (!isStorable(product ?? '') || !isStorable(hash ?? '')) return sql`false`;
  return and(
    typeof product === 'string' ? eq(backtests.productKey, product) : undefined,
    typeof hash === 'string' ? eq(backtests.hash, hash) : undefined,
  );
}

export async function listBacktests(
  db: Queryable,
  filter: BacktestFilter,
  page: PageRequest<TimePosition>,
): Promise<Backtest[]> {
  const { range, order } = newestFirst(backtests, page);
  const rows = await db
    .select()
    .from(backtests)
    .where(and(matching(filter), range))
    .orderBy(...order)
    .limit(page.limit);
  return rows as Backtest[];
}

export function countBacktests(db: Queryable, filter: BacktestFilter): Promise<number> {
  return db.$count(backtests, matching(filter));
}

export function countOpen(db: Queryable): Promise<number> {
  return db.$count(backtests, isOpen);
}

export async function showProgress(db: Queryable, lease: Lease, progress: Progress): Promise<void> {
  await db.update(backtests).set(progress).where(isHeld(backtests, lease));
}

export async function finish(db: Queryable, lease: Lease, ending: Ending): Promise<void> {
  await db.transaction((tx) => end(tx, isHeld(backtests, lease), ending));
}

/** Null if it has already ended. */
export function markCancelled(tx: Queryable, id: string): Promise<Backtest | null> {
  return end(tx, and(eq(backtests.id, id), isOpen), { status: 'CANCELLED' });
}

/** Every ending comes through here, so that no file outlives its job. */
async function end(
  tx: Queryable,
  condition: SQL | undefined,
  ending: Ending,
): Promise<Backtest | null> {
  const [row] = await tx
    .update(backtests)
    .set({ ...ending, leaseId: null, leaseUntil: null, endedAt: new Date() })
    .where(condition)
    .returning();
  if (row?.uploadId) await deleteUploads(tx, eq(uploads.id, row.uploadId));
  return (row as Backtest | undefined) ?? null;
}
