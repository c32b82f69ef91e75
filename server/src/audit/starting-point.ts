import { auditLog, auditPending, type Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';

export interface StartingPoint {
  after: number;
  /** Events that had committed by then, but were not yet in the log. */
  skip?: ReadonlySet<string>;
}

/** One statement, and so one snapshot: each event is either before this point or after it. */
export async function startFromNow(db: Queryable): Promise<StartingPoint> {
  const [row] = await db.execute<{ last: string | null; pending: string[] }>(sql`
    select (select max(index)::text from ${auditLog}) as last,
           to_json(array(select unnest(event_ids) from ${auditPending})) as pending`);
  return { after: Number(row?.last ?? -1), skip: new Set(row?.pending) };
}
