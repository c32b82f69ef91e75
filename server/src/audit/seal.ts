import {
  auditEvents,
  auditLog,
  auditPending,
  executePrepared,
  insertAll,
  type Queryable,
} from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { faultPoint } from '../support/fault-points.ts';
import { type HeadKeeper, storeHead } from './head.ts';

export const SEALED_CHANNEL = 'lendgraph_sealed';
export const SEAL_LOCK = 'lendgraph.seal';
/** More than a saturated server commits during one seal, or the sealer would fall behind. */
const MAX_APPENDS_PER_SEAL = 250;

interface Leaf extends Record<string, unknown> {
  append: string;
  id: string;
  hash: Buffer;
}

/**
 * Gives committed events the next log indexes, extends the tree over them and signs its new head.
 * Returns whether events may still be waiting. Any number of servers may call it; one at a time
 * does the work. Throws `BrokenLog`, and changes nothing, unless the tree is the one last signed.
 */
export async function sealPending(db: Queryable, keeper: HeadKeeper): Promise<boolean> {
  const [waiting] = await db.select({ id: auditPending.id }).from(auditPending).limit(1);
  if (!waiting) return false;
  const { head, more } = await db.transaction(async (tx) => {
    const [lock] = await executePrepared<{ held: boolean }>(
      tx,
      sql`select pg_try_advisory_xact_lock(hashtext(${SEAL_LOCK})) as held`,
    );
    if (!lock?.held) return { head: null, more: true };
    const [leaves, { frontier, origin }] = await Promise.all([takePending(tx), keeper.check(tx)]);
    if (leaves.length === 0) return { head: null, more: false };
    const rows = leaves.map(({ id, hash }) => ({
      index: frontier.size,
      eventId: id,
      hashes: Buffer.concat(frontier.append(hash)),
    }));
    const head = keeper.sign(origin, frontier);
    await executePrepared(
      tx,
      sql`
      with sealed as (${insertAll(auditLog, rows)}), signed as (${storeHead(head)})
      select pg_notify(${SEALED_CHANNEL}, '')`,
    );
    faultPoint('seal.before-commit');
    const appends = new Set(leaves.map(({ append }) => append)).size;
    return { head, more: appends === MAX_APPENDS_PER_SEAL };
  });
  if (!head) return more;
  faultPoint('seal.after-commit');
  keeper.remember(head);
  return more;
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
