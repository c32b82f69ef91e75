import {
  anyOf,
  auditEvents,
  auditLog,
  insertAll,
  noticePosition,
  notices,
  type Queryable,
  runs,
} from '@lendgraph/db';
import { and, eq, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { decisionOfEvent, kindOfChange, pauseOfEvent } from '../applications/changes.ts';
import { appendEventRows } from '../audit/append.ts';
import { type EventBody, toEventRow } from '../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../engine/transitions.ts';
import { OFFER_EVENTS } from '../offers/events.ts';
import type { Settings } from '../settings.ts';
import { isUnderwriting } from '../workflows/underwriting/kinds.ts';
import { about, NOTICE_EVENTS } from './events.ts';
import { IS_OWED, type Notice, type NoticeKind } from './queries.ts';

const EVENTS_PER_STEP = 2_000;
const DAY_MS = 86_400_000;
const TYPES_READ = [
  TYPES.PAUSED,
  TYPES.RESUMED,
  TYPES.RUN_CANCELLED,
  OFFER_EVENTS.ACCEPTED,
  'application.erased',
];

interface Entry {
  index: number;
  event: EventBody;
}

/** Log indexes. Each is -1 before the first event. */
export async function readPosition(db: Queryable): Promise<{ read: number; sealed: number }> {
  const [row] = await db.execute<{ read: string | null; sealed: string | null }>(sql`
    select (select ${noticePosition.logIndex} from ${noticePosition}) as read,
           (select max(${auditLog.index}) from ${auditLog}) as sealed`);
  return { read: Number(row?.read ?? -1), sealed: Number(row?.sealed ?? -1) };
}

/**
 * Makes the notices of the next stretch of the log, and returns the index that it has reached.
 * They commit with that position, so a crash loses none and makes none twice.
 */
export function readNext(db: Queryable, settings: Settings): Promise<number> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('lendgraph.notices'))`);
    const { read, sealed } = await readPosition(tx);
    const logIndex = Math.min(sealed, read + EVENTS_PER_STEP);
    if (logIndex <= read) return read;
    const entries = await entriesIn(tx, read, logIndex);
    await createNotices(tx, entries, settings);
    await endNotices(tx, entries);
    await tx
      .insert(noticePosition)
      .values({ logIndex })
      .onConflictDoUpdate({ target: noticePosition.id, set: { logIndex } });
    return logIndex;
  });
}

/** Few nodes decide, and the pattern keeps the others in the database. */
async function entriesIn(tx: Queryable, after: number, last: number): Promise<Entry[]> {
  const { id, type } = auditEvents;
  const rows = await tx.execute<{ index: string; body: string }>(sql`
    select ${auditLog.index}::text, event.body from ${auditLog}
    cross join lateral (
      select body from ${auditEvents}
      where ${eq(id, auditLog.eventId)} and (
        ${anyOf(type, TYPES_READ)} or (${eq(type, TYPES.NODE_FINISHED)} and body like '%"decision":%')
      )
      limit 1
    ) as event
    where ${auditLog.index} > ${after} and ${auditLog.index} <= ${last}`);
  return rows.map(({ index, body }) => ({ index: Number(index), event: JSON.parse(body) }));
}

function kindOwedFor(event: EventBody): NoticeKind | null {
  const change = kindOfChange(event);
  if (change === 'INFORMATION_REQUESTED') return 'INFORMATION_REQUEST';
  const outcome = change === 'DECIDED' && decisionOfEvent(event)?.outcome;
  if (outcome === 'DECLINED') return 'DECLINE';
  return outcome === 'COUNTEROFFERED' ? 'COUNTEROFFER' : null;
}

export function replyDeadlineOf(pause: EventBody): Date {
  return new Date(Date.parse(pause.at) + pauseOfEvent(pause).dueSeconds * 1000);
}

async function createNotices(tx: Queryable, entries: Entry[], settings: Settings): Promise<void> {
  const owed = entries.flatMap((entry) => {
    const kind = kindOwedFor(entry.event);
    return kind ? { ...entry, kind, runId: entry.event.run?.id ?? '' } : [];
  });
  if (owed.length === 0) return;
  const runIds = owed.map(({ runId }) => runId);
  const arrivals = await arrivalsOf(tx, runIds);
  const made = owed.flatMap(({ index, event, kind, runId }) => {
    const arrival = arrivals.get(runId);
    if (!arrival || !event.application) return [];
    const createdAt = new Date(event.at);
    const supplied = arrival.supplied.filter((at) => at <= createdAt.getTime());
    const completeMs = Math.max(arrival.createdAt.getTime(), ...supplied);
    const limits = [completeMs + settings.NOTICE_DUE_DAYS * DAY_MS];
    if (kind === 'INFORMATION_REQUEST') limits.push(replyDeadlineOf(event).getTime());
    const row = {
      id: newId(),
      applicationId: event.application,
      ownerId: arrival.ownerId,
      kind,
      eventId: event.id,
      logIndex: index,
      dueAt: new Date(Math.min(...limits)),
      emailAt: settings.SMTP_URL ? createdAt : null,
      createdAt,
    };
    const cause = { actor: null, correlationId: event.correlationId };
    const draft = { type: NOTICE_EVENTS.CREATED, cause, ...about(row, { dueAt: row.dueAt }) };
    return { row, event: toEventRow(draft) };
  });
  if (made.length === 0) return;
  await tx.execute(
    insertAll(
      notices,
      made.map(({ row }) => row),
    ),
  );
  await appendEventRows(
    tx,
    made.map(({ event }) => event),
  );
}

/** The days count from a complete application: its arrival, or that of what was asked for. */
async function arrivalsOf(tx: Queryable, runIds: string[]) {
  const supplied = tx
    .select({ at: sql`substring(${auditEvents.body} from '"at":"([^"]+)"')` })
    .from(auditEvents)
    .where(
      and(
        eq(auditEvents.runId, runs.id),
        eq(auditEvents.type, TYPES.RESUMED),
        sql`${auditEvents.body} like '%"action":"SUPPLY_INFORMATION"%'`,
      ),
    );
  const rows = await tx
    .select({
      id: runs.id,
      ownerId: runs.ownerId,
      createdAt: runs.createdAt,
      times: sql<string[]>`to_json(array${supplied})`,
    })
    .from(runs)
    .where(anyOf(runs.id, runIds));
  return new Map(rows.map((row) => [row.id, { ...row, supplied: row.times.map(Date.parse) }]));
}

interface Ending {
  /** Null for every kind. */
  kind: NoticeKind | null;
  because: NonNullable<Notice['notNeededBecause']>;
}

/** What this event makes needless of the application's earlier notices. */
function endingOf(event: EventBody): Ending | null {
  const change = kindOfChange(event);
  if (change === 'ERASED') return { kind: null, because: 'ERASED' };
  if (change === 'OFFER_ACCEPTED') return { kind: 'COUNTEROFFER', because: 'OFFER_ACCEPTED' };
  if (change === 'INFORMATION_SUPPLIED')
    return { kind: 'INFORMATION_REQUEST', because: 'ANSWERED' };
  if (!event.run || !isUnderwriting(event.run.workflow)) return null;
  if (change === 'CANCELLED' || event.data.action === 'WITHDRAW') {
    return { kind: 'INFORMATION_REQUEST', because: 'CLOSED' };
  }
  const lends = change === 'DECIDED' && decisionOfEvent(event)?.outcome !== 'DECLINED';
  return lends && event.run.workflow === 'contest'
    ? { kind: 'DECLINE', because: 'OVERTURNED' }
    : null;
}

async function endNotices(tx: Queryable, entries: Entry[]): Promise<void> {
  const endings = entries.flatMap(({ index, event }) => {
    const ending = endingOf(event);
    return ending ? { ...ending, index, application: event.application } : [];
  });
  if (endings.length === 0) return;
  await tx.execute(sql`
    update ${notices} set not_needed_because = ending.because, email_at = null
    from json_to_recordset(${JSON.stringify(endings)}::json)
      as ending (application uuid, kind text, because text, index bigint)
    where ${notices.applicationId} = ending.application and ${notices.logIndex} < ending.index
      and ${notices.kind} = coalesce(ending.kind, ${notices.kind}) and ${IS_OWED}`);
}
