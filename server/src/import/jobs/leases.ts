import type { backtests, imports, Queryable } from '@lendgraph/db';
import { type SQL, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';

/** By the database's clock, which every server shares. */
const LEASE_END = sql`now() + interval '15 seconds'`;

export type JobTable = typeof backtests | typeof imports;

/** One server's hold on a job. */
export type Lease = { id: string; leaseId: string; attempts: number };

export function isHeld(table: JobTable, { id, leaseId }: Lease): SQL {
  return sql`${table.id} = ${id} and ${table.leaseId} = ${leaseId} and ${table.endedAt} is null`;
}

/** Takes the oldest job that nobody holds, or whose server has stopped renewing its lease. */
export async function claimNext(db: Queryable, table: JobTable): Promise<Lease | null> {
  const [lease] = await db.execute<Lease>(sql`
    update ${table}
    set status = 'RUNNING', lease_id = ${newId()}, lease_until = ${LEASE_END}, attempts = attempts + 1
    where id = (
      select id from ${table}
      where ended_at is null and (lease_until is null or lease_until < now())
      order by created_at limit 1 for update skip locked
    )
    returning id, lease_id as "leaseId", attempts`);
  return lease ?? null;
}

/** False once the job is cancelled, or another server has it. */
export async function renew(db: Queryable, table: JobTable, lease: Lease): Promise<boolean> {
  const held = await db.execute(
    sql`update ${table} set lease_until = ${LEASE_END} where ${isHeld(table, lease)} returning id`,
  );
  return held.length > 0;
}

/** For a server that stops in good order, which costs the job no attempt. */
export async function handBack(db: Queryable, table: JobTable, lease: Lease): Promise<void> {
  await db.execute(sql`
    update ${table}
    set status = 'QUEUED', lease_id = null, lease_until = null, attempts = attempts - 1
    where ${isHeld(table, lease)}`);
}
