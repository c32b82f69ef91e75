import { auditEvents, auditLog, auditPending, type Queryable } from '@lendgraph/db';
import { asc, eq, gt, sql } from 'drizzle-orm';
import { HASH_BYTES } from './merkle.ts';

export const MAX_LEAVES_PER_READ = 1_000;

export interface Leaf {
  index: number;
  /** Null if the event's row is gone. */
  body: string | null;
  /** As the tree has it, in base64. */
  hash: string;
}

export async function readLeaves(db: Queryable, after: number, limit: number): Promise<Leaf[]> {
  const rows = await db
    .select({ index: auditLog.index, body: auditEvents.body, hashes: auditLog.hashes })
    .from(auditLog)
    .leftJoin(auditEvents, eq(auditEvents.id, auditLog.eventId))
    .where(gt(auditLog.index, after))
    .orderBy(asc(auditLog.index))
    .limit(limit);
  return rows.map(({ index, body, hashes }) => ({
    index,
    body,
    hash: hashes.toString('base64', 0, HASH_BYTES),
  }));
}

/** How many committed events have no log index yet. */
export async function countWaiting(db: Queryable): Promise<number> {
  const [row] = await db
    .select({ total: sql`coalesce(sum(cardinality(${auditPending.eventIds})), 0)`.mapWith(Number) })
    .from(auditPending);
  return row?.total ?? 0;
}
