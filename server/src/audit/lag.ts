import { auditEvents, auditPending, type Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';

/** How many committed events wait for the sealer, and the age of the first in line. */
export async function sealerLag(db: Queryable): Promise<{ events: number; seconds: number }> {
  const [row] = await db.execute<{ events: number; body: string | null }>(sql`
    select (select coalesce(sum(cardinality(event_ids)), 0)::float8 from ${auditPending}) as events,
           (select body from ${auditEvents} where id = (
             select event_ids[cardinality(event_ids)] from ${auditPending} order by id limit 1
           )) as body`);
  const sinceMs = row?.body ? Date.now() - Date.parse(JSON.parse(row.body).at) : 0;
  return { events: row?.events ?? 0, seconds: Math.max(0, sinceMs / 1000) };
}
