import {
  anyOf,
  applications,
  auditEvents,
  auditLog,
  dataKeys,
  insertAll,
  principals,
  type Queryable,
  webhookDeliveries,
  webhookEndpoints,
} from '@lendgraph/db';
import { and, asc, between, eq, inArray, isNull, like, or, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { may, type Principal } from '../access/viewer.ts';
import { TRANSITION_TYPES } from '../engine/transitions.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Endpoint } from './endpoints.ts';
import { EVENT_TYPES, eventTypeOf, isAlert, messageFor, type Source } from './messages.ts';

const EVENTS_PER_STEP = 2_000;

/** An endpoint that is enabled, of a principal that is. */
export interface Receiver {
  endpoint: Endpoint;
  principal: Principal;
  wrappedKey: Buffer | null;
  /** Read in the same snapshot, so nothing that followed a disabling lies within it. */
  lastIndex: number;
}

export function currentReceivers(db: Queryable): Promise<Receiver[]> {
  return db
    .select({
      endpoint: webhookEndpoints,
      principal: principals,
      wrappedKey: dataKeys.wrapped,
      lastIndex: sql`(select coalesce(max(index), -1) from ${auditLog})`.mapWith(Number),
    })
    .from(webhookEndpoints)
    .innerJoin(principals, eq(principals.id, webhookEndpoints.ownerId))
    .innerJoin(dataKeys, eq(dataKeys.id, webhookEndpoints.id))
    .where(and(eq(webhookEndpoints.status, 'ENABLED'), isNull(principals.disabledAt)));
}

/** By the role that the owner has now, which may be less than it had when it made the endpoint. */
function wants(receiver: Receiver, type: string, { ownerId }: Source): boolean {
  const { endpoint } = receiver;
  if (endpoint.eventTypes && !endpoint.eventTypes.includes(type)) return false;
  if (isAlert(type)) return may(receiver, 'inspect');
  return ownerId === endpoint.ownerId || (endpoint.allApplications && may(receiver, 'administer'));
}

async function sourcesIn(db: Queryable, first: number, last: number): Promise<Source[]> {
  const { type, body } = auditEvents;
  const rows = await db
    .select({ body, ownerId: applications.ownerId, policyVersionId: applications.policyVersionId })
    .from(auditLog)
    .innerJoin(auditEvents, eq(auditEvents.id, auditLog.eventId))
    .leftJoin(applications, eq(applications.id, auditEvents.applicationId))
    .where(
      and(
        between(auditLog.index, first, last),
        or(
          anyOf(type, [...EVENT_TYPES, TRANSITION_TYPES.PAUSED]),
          // Few nodes decide, and this keeps the others in the database.
          and(eq(type, TRANSITION_TYPES.NODE_FINISHED), like(body, '%"decision":%')),
        ),
      ),
    )
    .orderBy(asc(auditLog.index));
  return rows.map(({ body, ...source }) => ({ ...source, event: JSON.parse(body) }));
}

async function deliveriesFor(catalog: Catalog, sources: Source[], receivers: Receiver[]) {
  const deliveries: (typeof webhookDeliveries.$inferInsert)[] = [];
  for (const source of sources) {
    const type = eventTypeOf(source.event);
    const wanting = type ? receivers.filter((it) => wants(it, type, source)) : [];
    if (!type || wanting.length === 0) continue;
    const message = await messageFor(catalog, source, type);
    for (const { endpoint } of wanting) {
      const row = { id: newId(), endpointId: endpoint.id, createdAt: new Date() };
      deliveries.push({ ...row, ...message, status: 'PENDING' });
    }
  }
  return deliveries;
}

/**
 * Turns the next stretch of the log into deliveries, and returns whether more is waiting. Each
 * endpoint has its own position, so one that was disabled goes on where it stopped. Those that are
 * up to date have the same, and share one reading.
 */
export async function readLog(
  db: Queryable,
  catalog: Catalog,
  receivers: Receiver[],
): Promise<boolean> {
  const lastIndex = receivers[0]?.lastIndex ?? -1;
  let isBehind = false;
  for (const [from, group] of Map.groupBy(receivers, ({ endpoint }) => endpoint.position)) {
    const position = Math.min(lastIndex, from + EVENTS_PER_STEP);
    if (position <= from) continue;
    isBehind ||= position < lastIndex;
    const made = await deliveriesFor(catalog, await sourcesIn(db, from + 1, position), group);
    const ids = group.map(({ endpoint }) => endpoint.id);
    await db.transaction(async (tx) => {
      // Of several servers that read the same stretch, the first to get here stores it.
      const unmoved = tx
        .select({ id: webhookEndpoints.id })
        .from(webhookEndpoints)
        .where(and(anyOf(webhookEndpoints.id, ids), eq(webhookEndpoints.position, from)))
        .for('no key update', { skipLocked: true });
      const moved = await tx
        .update(webhookEndpoints)
        .set({ position })
        .where(inArray(webhookEndpoints.id, unmoved))
        .returning({ id: webhookEndpoints.id });
      const movedIds = new Set(moved.map(({ id }) => id));
      const rows = made.filter(({ endpointId }) => movedIds.has(endpointId));
      if (rows.length > 0) await tx.execute(insertAll(webhookDeliveries, rows));
    });
  }
  return isBehind;
}
