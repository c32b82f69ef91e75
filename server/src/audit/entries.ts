import { anyOf, auditEvents, auditLog, policyVersions, type Queryable, runs } from '@lendgraph/db';
import { and, asc, desc, eq, gt, inArray, isNull, lt, type SQL } from 'drizzle-orm';
import type { DataKey } from '../keys/data-key.ts';
import type { PageRequest } from '../support/page.ts';
import type { Data, EventBody } from './events.ts';

/** A sealed event, with what it takes to say who may see it. */
export interface LogEntry {
  index: number;
  event: EventBody;
  ownerId: string | null;
  productId: string | null;
  dataKeyId: string | null;
  privateData: Buffer | null;
}

export interface LogFilter {
  runId?: string | null;
  applicationId?: string | null;
  ownerId?: string | null;
  productId?: string | null;
  workflow?: string | null;
  types?: readonly string[] | null;
}

/** The filter as SQL. `matches` is the same test in memory. */
function toCondition(db: Queryable, filter: LogFilter): SQL | undefined {
  const { runId, applicationId, ownerId, productId, workflow, types } = filter;
  return and(
    runId ? eq(auditEvents.runId, runId) : undefined,
    applicationId ? inArray(auditEvents.id, eventsOfApplication(db, applicationId)) : undefined,
    ownerId ? eq(runs.ownerId, ownerId) : undefined,
    productId ? eq(policyVersions.productId, productId) : undefined,
    workflow ? eq(runs.workflow, workflow) : undefined,
    types ? anyOf(auditEvents.type, types) : undefined,
  );
}

export function matches(
  entry: LogEntry,
  { runId, applicationId, ownerId, productId, workflow, types }: LogFilter,
): boolean {
  return (
    (!runId || entry.event.run?.id === runId) &&
    (!applicationId || entry.event.application === applicationId) &&
    (!ownerId || entry.ownerId === ownerId) &&
    (!productId || entry.productId === productId) &&
    (!workflow || entry.event.run?.workflow === workflow) &&
    (!types || types.includes(entry.event.type))
  );
}

/** In two parts, so that the events of runs need no second index. */
function eventsOfApplication(db: Queryable, applicationId: string) {
  const ids = () => db.select({ id: auditEvents.id }).from(auditEvents);
  return ids()
    .innerJoin(runs, eq(runs.id, auditEvents.runId))
    .where(eq(runs.applicationId, applicationId))
    .unionAll(
      ids().where(and(isNull(auditEvents.runId), eq(auditEvents.applicationId, applicationId))),
    );
}

async function select(
  db: Queryable,
  where: SQL | undefined,
  order: SQL,
  limit?: number,
): Promise<LogEntry[]> {
  const query = db
    .select({
      index: auditLog.index,
      body: auditEvents.body,
      ownerId: runs.ownerId,
      productId: policyVersions.productId,
      dataKeyId: auditEvents.dataKeyId,
      privateData: auditEvents.privateData,
    })
    .from(auditLog)
    .innerJoin(auditEvents, eq(auditEvents.id, auditLog.eventId))
    .leftJoin(runs, eq(runs.id, auditEvents.runId))
    .leftJoin(policyVersions, eq(policyVersions.id, runs.policyVersionId))
    .where(where)
    .orderBy(order);
  const rows = await (limit === undefined ? query : query.limit(limit));
  return rows.map(({ body, ...entry }) => ({ ...entry, event: JSON.parse(body) }));
}

/** In log order. Positions are log indexes. */
export function readEntries(
  db: Queryable,
  filter: LogFilter,
  page: PageRequest<number>,
): Promise<LogEntry[]> {
  const where = and(
    toCondition(db, filter),
    page.after === null ? undefined : gt(auditLog.index, page.after),
    page.before === null ? undefined : lt(auditLog.index, page.before),
  );
  return select(db, where, (page.fromEnd ? desc : asc)(auditLog.index), page.limit);
}

export function entriesByEventId(db: Queryable, ids: readonly string[]): Promise<LogEntry[]> {
  return select(db, anyOf(auditEvents.id, ids), asc(auditLog.index));
}

export function entriesOfRuns(db: Queryable, runIds: readonly string[]): Promise<LogEntry[]> {
  return select(db, anyOf(auditEvents.runId, runIds), asc(auditLog.index));
}

export function privateDataOf(entry: LogEntry, key: DataKey): Data | null {
  return entry.privateData && key.decryptJson<Data>(entry.event.id, entry.privateData);
}
