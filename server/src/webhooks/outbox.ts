import {
  anyOf,
  type Queryable,
  type StoredAttempt,
  webhookDeliveries,
  webhookEndpoints,
} from '@lendgraph/db';
import { and, eq, inArray, isNull, lt, type SQL, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import type { Delivery } from './deliveries.ts';
import { secondsToRetry } from './schedule.ts';

/** The sender renews it each second. It is how long a dead server's attempts wait. */
const LEASE_SECONDS = 5;
const KEPT_ATTEMPTS = 20;
const KEPT_DAYS = 30;
const PRUNED_AT_ONCE = 5_000;

const { id, claim, dueAt, endpointId, attempts, createdAt } = webhookDeliveries;

/** By the database's clock, which every server shares. */
function inSeconds(seconds: number): SQL {
  return sql`now() + make_interval(secs => ${seconds})`;
}

/** Leases the deliveries that are due, up to a number for each endpoint. */
export function claimDue(
  db: Queryable,
  room: Map<string, number>,
  inHand: string[],
): Promise<Delivery[]> {
  const due = sql`array(
    select due.id
    from unnest(${sql.param([...room.keys()])}::uuid[], ${sql.param([...room.values()])}::int[])
      as room (endpoint_id, places)
    cross join lateral (
      select id from ${webhookDeliveries} as waiting
      where waiting.endpoint_id = room.endpoint_id and due_at <= now()
        and id <> all(${sql.param(inHand)}::uuid[])
      order by due_at limit room.places for update skip locked
    ) as due)`;
  return db
    .update(webhookDeliveries)
    .set({ claim: newId(), dueAt: inSeconds(LEASE_SECONDS) })
    .where(sql`${id} = any(${due})`)
    .returning();
}

/** Those whose lease is still the sender's. One that is locked is being finished or deleted. */
function stillClaimed(db: Queryable, deliveries: Delivery[]): SQL {
  const ids = deliveries.map((it) => it.id);
  const claims = deliveries.map((it) => it.claim);
  const held = db
    .select({ id })
    .from(webhookDeliveries)
    .where(and(anyOf(id, ids), anyOf(claim, claims)))
    .for('update', { skipLocked: true });
  return inArray(id, held);
}

export async function renewClaims(db: Queryable, deliveries: Delivery[]): Promise<void> {
  const lease = { dueAt: inSeconds(LEASE_SECONDS) };
  await db.update(webhookDeliveries).set(lease).where(stillClaimed(db, deliveries));
}

/** For a server that is stopping: another can send these at once. */
export async function releaseClaims(db: Queryable, deliveries: Delivery[]): Promise<void> {
  const free = { claim: null, dueAt: inSeconds(0) };
  await db.update(webhookDeliveries).set(free).where(stillClaimed(db, deliveries));
}

function standingAfter(delivery: Delivery, attempt: StoredAttempt, retryAfterSeconds?: number) {
  if (!attempt.failure) return { status: 'DELIVERED', dueAt: null } as const;
  const failures = delivery.failures + 1;
  const wait = secondsToRetry(failures, retryAfterSeconds);
  return wait === null
    ? ({ status: 'FAILED', failures, dueAt: null } as const)
    : { failures, dueAt: inSeconds(wait) };
}

/** An attempt is always logged, but only the holder of the lease says what follows from it. */
export async function recordAttempt(
  db: Queryable,
  delivery: Delivery,
  attempt: StoredAttempt,
  retryAfterSeconds?: number,
): Promise<void> {
  const logged = {
    attempts: sql`jsonb_path_query_array(${attempts} || ${JSON.stringify(attempt)}::jsonb,
      ${`$[last - ${KEPT_ATTEMPTS - 1} to last]`}::jsonpath)`,
  };
  const isThis = eq(id, delivery.id);
  const updated = await db
    .update(webhookDeliveries)
    .set({ ...logged, ...standingAfter(delivery, attempt, retryAfterSeconds), claim: null })
    .where(and(isThis, eq(claim, delivery.claim ?? '')))
    .returning({ id });
  if (updated.length === 0) await db.update(webhookDeliveries).set(logged).where(isThis);
}

/** Deletes old deliveries that have ended. Returns whether there may be more. */
export async function prune(db: Queryable): Promise<boolean> {
  const old = db
    .select({ id })
    .from(webhookDeliveries)
    .where(
      and(
        // Lets the index by endpoint and time serve.
        inArray(endpointId, db.select({ id: webhookEndpoints.id }).from(webhookEndpoints)),
        lt(createdAt, sql`now() - make_interval(days => ${KEPT_DAYS})`),
        isNull(dueAt),
      ),
    )
    .limit(PRUNED_AT_ONCE)
    .for('update', { skipLocked: true });
  const deleted = await db.delete(webhookDeliveries).where(inArray(id, old)).returning({ id });
  return deleted.length === PRUNED_AT_ONCE;
}
