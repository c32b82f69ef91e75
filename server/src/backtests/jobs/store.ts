import { backtests, backtestUploads, type Queryable } from '@lendgraph/db';
import { and, asc, eq, isNull, lt, or, type SQL, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { newestFirst, type TimePosition } from '../../support/newest-first.ts';
import type { PageRequest } from '../../support/page.ts';
import { isStorable } from '../../support/text.ts';
import type { FileOptions } from '../file-layout.ts';
import type { FairLending, Report } from '../report/types.ts';
import { deleteUploads } from './uploads.ts';

/** By the database's clock, which every server shares. */
const LEASE_END = sql`now() + interval '15 seconds'`;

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

function isHeld({ id, leaseId }: Backtest): SQL | undefined {
  return and(eq(backtests.id, id), sql`${backtests.leaseId} = ${leaseId}`, isOpen);
}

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

/** Takes the oldest job that nobody holds, or whose server has stopped renewing its lease. */
export async function claimNext(db: Queryable): Promise<Backtest | null> {
  const next = db
    .select({ id: backtests.id })
    .from(backtests)
    .where(and(isOpen, or(isNull(backtests.leaseUntil), lt(backtests.leaseUntil, sql`now()`))))
    .orderBy(asc(backtests.createdAt))
    .limit(1)
    .for('update', { skipLocked: true });
  const [row] = await db
    .update(backtests)
    .set({
      status: 'RUNNING',
      leaseId: newId(),
      leaseUntil: LEASE_END,
      attempts: sql`${backtests.attempts} + 1`,
      rowsDone: 0,
    })
    .where(eq(backtests.id, next))
    .returning();
  return (row as Backtest | undefined) ?? null;
}

/** False once the job is cancelled, or another server has it. */
export async function renewLease(
  db: Queryable,
  job: Backtest,
  progress: Progress,
): Promise<boolean> {
  const rows = await db
    .update(backtests)
    .set({ ...progress, leaseUntil: LEASE_END })
    .where(isHeld(job))
    .returning({ id: backtests.id });
  return rows.length > 0;
}

/** For a server that stops in good order, which costs the job no attempt. */
export async function handBack(db: Queryable, job: Backtest): Promise<void> {
  await db
    .update(backtests)
    .set({
      status: 'QUEUED',
      leaseId: null,
      leaseUntil: null,
      attempts: job.attempts - 1,
      rowsDone: 0,
    })
    .where(isHeld(job));
}

export async function finish(db: Queryable, job: Backtest, ending: Ending): Promise<void> {
  await db.transaction((tx) => end(tx, isHeld(job), ending));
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
  if (row?.uploadId) await deleteUploads(tx, eq(backtestUploads.id, row.uploadId));
  return (row as Backtest | undefined) ?? null;
}
