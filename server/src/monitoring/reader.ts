import {
  anyOf,
  auditEvents,
  auditLog,
  insertAll,
  monitoringPosition,
  monitoringRuns,
  type Queryable,
  runs,
} from '@lendgraph/db';
import { and, eq, lte, sql } from 'drizzle-orm';
import type { EventBody } from '../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../engine/transitions.ts';
import { isUnderwriting, type UnderwritingValues } from '../workflows/underwriting/index.ts';
import { countLoanEvent, LOAN_TYPES } from './count-loan.ts';
import { COUNTED_TYPES, countEvent, type Progress } from './count-run.ts';
import { Slices } from './slices.ts';
import { Tally } from './tally.ts';

export const READER_LOCK = 'lendgraph.monitoring';
/** Small enough that parsing them holds up a request for some milliseconds only. */
const EVENTS_PER_STEP = 2_000;
const TYPES_READ = [...COUNTED_TYPES, ...LOAN_TYPES];

/** Log indexes. Each is -1 before the first event. */
export interface Position {
  counted: number;
  sealed: number;
}

export async function readPosition(db: Queryable): Promise<Position> {
  const [row] = await db.execute<{ counted: string | null; sealed: string | null }>(sql`
    select (select ${monitoringPosition.logIndex} from ${monitoringPosition}) as counted,
           (select max(${auditLog.index}) from ${auditLog}) as sealed`);
  return { counted: Number(row?.counted ?? -1), sealed: Number(row?.sealed ?? -1) };
}

/**
 * Counts the next stretch of the log, unless another server is at it. The counts commit with the
 * position, so no event counts twice. Returns whether a further stretch is waiting.
 */
export async function countNext(db: Queryable, maxEvents = EVENTS_PER_STEP): Promise<boolean> {
  const seen = await readPosition(db);
  if (seen.counted >= seen.sealed) return false;
  return db.transaction(async (tx) => {
    const [lock] = await tx.execute<{ held: boolean }>(
      sql`select pg_try_advisory_xact_lock(hashtext(${READER_LOCK})) as held`,
    );
    if (!lock?.held) return false;
    const { counted, sealed } = await readPosition(tx);
    const logIndex = Math.min(sealed, counted + maxEvents);
    if (logIndex <= counted) return false;
    const events = await readEvents(tx, counted, logIndex);
    if (events.length > 0) await countEvents(tx, events);
    await tx
      .insert(monitoringPosition)
      .values({ logIndex })
      .onConflictDoUpdate({ target: monitoringPosition.id, set: { logIndex } });
    return logIndex < sealed;
  });
}

/** The lateral look-up keeps Postgres from scanning all events, whatever its statistics say. */
async function readEvents(tx: Queryable, after: number, last: number): Promise<EventBody[]> {
  const rows = await tx.execute<{ body: string }>(sql`
    select event.body from ${auditLog}
    cross join lateral (
      select body from ${auditEvents}
      where ${eq(auditEvents.id, auditLog.eventId)} and ${anyOf(auditEvents.type, TYPES_READ)}
      limit 1
    ) as event
    where ${auditLog.index} > ${after} and ${auditLog.index} <= ${last}
    order by ${auditLog.index}`);
  return rows
    .map(({ body }): EventBody => JSON.parse(body))
    .filter((event) => isOfLoan(event) || isUnderwriting(event.run?.workflow ?? ''));
}

async function countEvents(tx: Queryable, events: EventBody[]): Promise<void> {
  const [slices, open, starts] = await Promise.all([
    Slices.load(tx),
    takeProgress(tx, events),
    firstStarts(tx, events),
  ]);
  const tally = new Tally();
  for (const event of events) {
    if (isOfLoan(event)) {
      const first = starts.get(event.application);
      if (first) countLoanEvent(tally, begin(slices, first, false), event);
      continue;
    }
    const id = event.run?.id ?? '';
    if (event.type === TYPES.RUN_STARTED) {
      const first = isContest(event) ? starts.get(event.application) : event;
      if (first) open.set(id, begin(slices, first, isContest(event)));
    }
    const run = open.get(id);
    if (run && countEvent(tally, run, event)) open.delete(id);
  }
  await slices.store(tx);
  await tally.store(tx);
  const rows = [...open].map(([id, progress]) => ({ id, progress }));
  if (rows.length > 0) await tx.execute(insertAll(monitoringRuns, rows));
}

function isOfLoan({ type }: EventBody): boolean {
  return LOAN_TYPES.includes(type);
}

function isContest({ run }: EventBody): boolean {
  return run?.workflow === 'contest';
}

/** `first` is the start of the application's first run. */
function begin(slices: Slices, first: EventBody, isContest: boolean): Progress {
  const { fields = {} } = (first.data.changes ?? {}) as UnderwritingValues;
  const version = first.run?.policyVersion ?? '';
  return {
    sliceId: slices.idOf(version, fields),
    scoreSliceId: slices.idOf(version, {}),
    submittedMs: Date.parse(first.at),
    isContest,
    recommendation: isContest ? 'DECLINE' : undefined,
    rules: [],
  };
}

/** Removes what is remembered of these events' runs. Those that go on are stored again. */
async function takeProgress(tx: Queryable, events: EventBody[]): Promise<Map<string, Progress>> {
  const ids = new Set(events.map(({ run }) => run?.id));
  ids.delete(undefined);
  for (const { type, run } of events) if (type === TYPES.RUN_STARTED) ids.delete(run?.id);
  if (ids.size === 0) return new Map();
  const rows = await tx
    .delete(monitoringRuns)
    .where(anyOf(monitoringRuns.id, [...ids]))
    .returning();
  return new Map(rows.map(({ id, progress }) => [id, progress as Progress]));
}

/** A contest or a loan counts where its application does, whose run has been forgotten by now. */
async function firstStarts(
  tx: Queryable,
  events: EventBody[],
): Promise<Map<string | undefined, EventBody>> {
  const ids = events
    .filter((event) => isOfLoan(event) || (event.type === TYPES.RUN_STARTED && isContest(event)))
    .map(({ application }) => application);
  if (ids.length === 0) return new Map();
  const rows = await tx
    .select({ body: auditEvents.body })
    .from(runs)
    .innerJoin(auditEvents, and(eq(auditEvents.runId, runs.id), lte(auditEvents.sequence, 2)))
    .where(
      and(
        anyOf(runs.applicationId, ids),
        eq(runs.workflow, 'underwriting'),
        eq(auditEvents.type, TYPES.RUN_STARTED),
      ),
    );
  const starts = rows.map(({ body }): EventBody => JSON.parse(body));
  return new Map(starts.map((event) => [event.application, event]));
}
