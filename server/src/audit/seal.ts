import {
  anyOf,
  auditEvents,
  auditLog,
  auditPending,
  insertAll,
  type Queryable,
} from '@lendgraph/db';
import { asc, sql } from 'drizzle-orm';
import { Frontier, frontierIndexes, HASH_BYTES } from './merkle.ts';

export const SEALED_CHANNEL = 'lendgraph_sealed';
const SEAL_LOCK = 'lendgraph.seal';
const MAX_APPENDS_PER_SEAL = 100;

interface Leaf extends Record<string, unknown> {
  append: string;
  id: string;
  hash: Buffer;
}

/**
 * Gives committed events the next log indexes and extends the tree over them. Returns whether
 * events may still be waiting. Any number of servers may call it; one at a time does the work.
 */
export async function sealPending(db: Queryable): Promise<boolean> {
  const [waiting] = await db.select({ id: auditPending.id }).from(auditPending).limit(1);
  if (!waiting) return false;
  return db.transaction(async (tx) => {
    const [lock] = await tx.execute<{ held: boolean }>(
      sql`select pg_try_advisory_xact_lock(hashtext(${SEAL_LOCK})) as held`,
    );
    if (!lock?.held) return true;
    const [leaves, size] = await Promise.all([takePending(tx), logSize(tx)]);
    if (leaves.length === 0) return false;
    const frontier = await loadFrontier(tx, size);
    const rows = leaves.map(({ id, hash }) => ({
      index: frontier.size,
      eventId: id,
      hashes: Buffer.concat(frontier.append(hash)),
    }));
    await tx.execute(
      sql`with sealed as (${insertAll(auditLog, rows)}) select pg_notify(${SEALED_CHANNEL}, '')`,
    );
    return new Set(leaves.map(({ append }) => append)).size === MAX_APPENDS_PER_SEAL;
  });
}

/** Deleting rows, rather than following their ids, is what keeps a late commit from being missed. */
function takePending(tx: Queryable): Promise<Leaf[]> {
  return tx.execute<Leaf>(sql`
    with taken as (
      delete from ${auditPending}
      where id = any(array(select id from ${auditPending} order by id limit ${MAX_APPENDS_PER_SEAL}))
      returning id, event_ids
    )
    select taken.id::text as append, event.id,
           sha256(decode('00', 'hex') || convert_to(event.body, 'UTF8')) as hash
    from taken
    cross join unnest(taken.event_ids) with ordinality as listed (id, position)
    cross join lateral (select id, body from ${auditEvents} where id = listed.id limit 1) as event
    order by taken.id, listed.position`);
}

export async function logSize(db: Queryable): Promise<number> {
  const [row] = await db
    .select({ size: sql`coalesce(max(${auditLog.index}) + 1, 0)`.mapWith(Number) })
    .from(auditLog);
  return row?.size ?? 0;
}

async function loadFrontier(tx: Queryable, size: number): Promise<Frontier> {
  const rows = await tx
    .select({ hashes: auditLog.hashes })
    .from(auditLog)
    .where(anyOf(auditLog.index, frontierIndexes(size)))
    .orderBy(asc(auditLog.index));
  return new Frontier(
    size,
    rows.map(({ hashes }) => hashes.subarray(-HASH_BYTES)),
  );
}
