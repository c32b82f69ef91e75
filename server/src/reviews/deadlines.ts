import { cases, type Queryable, runs } from '@lendgraph/db';
import { and, eq, inArray, isNotNull, isNull, lte, ne, type SQL } from 'drizzle-orm';
import { appendEventRows } from '../audit/append.ts';
import { systemCause, toEventRow } from '../audit/events.ts';
import type { Engine } from '../engine/engine.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { NODES } from '../workflows/underwriting/index.ts';
import { type Case, leaveQueue } from './case-rows.ts';

const POLL_MS = 1_000;
const BATCH_SIZE = 200;
const NO_CLAIM = { claimedBy: null, claimLapsesAt: null };

/**
 * Acts on the times in `cases` as they fall due. They commit with the pause that sets them, so a
 * restart loses none, and any number of servers may look: each is acted on once.
 */
export function watchDeadlines(db: Queryable, engine: Engine, log: Logger): Poller {
  return new Poller({
    async step() {
      const now = new Date();
      const isOverdue = and(lte(cases.dueAt, now), isNotNull(cases.pauseId));
      const isNew = and(isOverdue, ne(cases.node, NODES.information), isNull(cases.escalatedAt));
      const hasLapsed = and(isNotNull(cases.claimedBy), lte(cases.claimLapsesAt, now));
      const counts = [
        await changeDue(db, 'case.escalated', isNew, { escalatedAt: now, ...NO_CLAIM }),
        await changeDue(db, 'case.claim_lapsed', hasLapsed, NO_CLAIM),
        await expireRequests(db, engine, log, isOverdue),
      ];
      return counts.includes(BATCH_SIZE);
    },
    intervalMs: POLL_MS,
    restMs: 0,
    onError: (err) => log.error({ err }, 'Acting on deadlines failed and will be tried again'),
  });
}

async function changeDue(
  db: Queryable,
  type: string,
  isDue: SQL | undefined,
  change: Partial<Case>,
): Promise<number> {
  const [any] = await db.select({ id: cases.id }).from(cases).where(isDue).limit(1);
  if (!any) return 0;
  return db.transaction(async (tx) => {
    const due = await tx
      .select({ run: cases.id, claimant: cases.claimedBy, applicationId: runs.applicationId })
      .from(cases)
      .innerJoin(runs, eq(runs.id, cases.id))
      .where(isDue)
      .limit(BATCH_SIZE)
      .for('update', { of: cases, skipLocked: true });
    await tx
      .update(cases)
      .set(change)
      .where(
        inArray(
          cases.id,
          due.map(({ run }) => run),
        ),
      );
    const cause = systemCause();
    await appendEventRows(
      tx,
      due.map(({ applicationId, ...data }) => toEventRow({ type, cause, applicationId, data })),
    );
    return due.length;
  });
}

async function expireRequests(
  db: Queryable,
  engine: Engine,
  log: Logger,
  isOverdue: SQL | undefined,
): Promise<number> {
  const due = await db
    .select()
    .from(cases)
    .where(and(isOverdue, eq(cases.node, NODES.information)))
    .limit(BATCH_SIZE);
  const expired = await Promise.all(
    due.map(({ id, pauseId }) => {
      const alongside = (tx: Queryable): Promise<void> => leaveQueue(tx, id, 'EXPIRE');
      return engine.resume(id, pauseId ?? '', { action: 'EXPIRE', alongside }, systemCause()).then(
        ({ value }) => value !== null,
        (err: unknown) => log.error({ err, run: id }, 'An overdue request could not be closed'),
      );
    }),
  );
  return expired.filter(Boolean).length;
}
