import { anyOf, executePrepared, LANES, type Queryable, segmentJobs } from '@lendgraph/db';
import { type SQL, sql } from 'drizzle-orm';

/**
 * Outside calls and retries are slow, and delay no quick, rule-only run. A suspect has been lost
 * with its worker twice, so it runs alone: if it is the cause, it takes no other job down with it.
 */
export type Lane = (typeof LANES)[number];

export interface SegmentJob {
  runId: string;
  version: number;
  lane: Lane;
  delaySeconds: number;
}

export interface Delivery extends Omit<SegmentJob, 'delaySeconds'> {
  /** How often it has been taken and not given back, this time included. */
  deliveries: number;
}

export const JOBS_CHANNEL = 'lendgraph_jobs';
const SUSPECT_AFTER = 2;

const inSeconds = (seconds: SQL | number): SQL => sql`now() + ${seconds} * interval '1 second'`;

/** In the caller's transaction. Each takes the place of its run's earlier job. */
export async function storeJobs(tx: Queryable, jobs: SegmentJob[]): Promise<void> {
  if (jobs.length === 0) return;
  const dueAt = inSeconds(sql`"delaySeconds"`);
  await executePrepared(
    tx,
    sql`with stored as (
      insert into ${segmentJobs} (run_id, version, lane, due_at, ready_at)
      select "runId", version, lane, ${dueAt}, ${dueAt}
      from json_to_recordset(${JSON.stringify(jobs)}::json)
        as ("runId" uuid, version int, lane text, "delaySeconds" float8)
      on conflict (run_id) do update set version = excluded.version, lane = excluded.lane,
        due_at = excluded.due_at, ready_at = excluded.ready_at, deliveries = 0
    ) select pg_notify(${JOBS_CHANNEL}, '')`,
  );
}

export async function deleteJobs(tx: Queryable, runIds: string[]): Promise<void> {
  if (runIds.length > 0) await tx.delete(segmentJobs).where(anyOf(segmentJobs.runId, runIds));
}

/** Leases the jobs that have been due longest, up to the room in each lane. */
export function takeJobs(
  db: Queryable,
  room: Record<Lane, number>,
  leaseSeconds: number,
): Promise<Delivery[]> {
  return db.execute<Delivery & Record<string, unknown>>(sql`
    with taken as materialized (
      select due.run_id, room.key as lane from json_each_text(${JSON.stringify(room)}::json) as room
      cross join lateral (
        select run_id from ${segmentJobs} where lane = room.key and due_at <= now()
        order by due_at limit room.value::int for update skip locked
      ) as due
    )
    update ${segmentJobs} as job
    set due_at = ${inSeconds(leaseSeconds)}, deliveries = deliveries + 1,
        lane = case when deliveries + 1 >= ${SUSPECT_AFTER} then 'suspect' else job.lane end
    from taken where job.run_id = taken.run_id and job.run_id = any(array(select run_id from taken))
    returning job.run_id as "runId", version, taken.lane, deliveries`);
}

/** Those that nobody has taken or replaced since. One that is locked is being replaced. */
function stillHeld(held: Delivery[]): SQL {
  const runIds = held.map(({ runId }) => runId);
  return sql`run_id = any(array(
    select run_id from ${segmentJobs}
    join json_to_recordset(${JSON.stringify(held)}::json)
      as held ("runId" uuid, version int, deliveries int) using (version, deliveries)
    where run_id = "runId" and ${anyOf(segmentJobs.runId, runIds)}
    for update of ${segmentJobs} skip locked
  ))`;
}

export async function extendLeases(
  db: Queryable,
  held: Delivery[],
  seconds: number,
): Promise<void> {
  await db.execute(
    sql`update ${segmentJobs} set due_at = ${inSeconds(seconds)} where ${stillHeld(held)}`,
  );
}

/** Gives a job back undone. Its worker is alive, so this delivery does not count as lost. */
export async function returnJob(db: Queryable, job: Delivery, delaySeconds: number): Promise<void> {
  await db.execute(sql`
    update ${segmentJobs} set due_at = ${inSeconds(delaySeconds)}, lane = 'slow', deliveries = 0
    where ${stillHeld([job])}`);
}

export function queueFigures(
  db: Queryable,
): Promise<{ lane: Lane; depth: number; ageSeconds: number }[]> {
  return db.execute(sql`
    select lane, count(run_id)::int as depth,
           greatest(extract(epoch from now() - min(ready_at)), 0)::float8 as "ageSeconds"
    from unnest(${sql.param([...LANES])}::text[]) as lane left join ${segmentJobs} using (lane)
    group by lane`);
}
