import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';

/**
 * Ends the sessions of Lendgraph servers that froze in the middle of a statement, and so frees the
 * sealer's lock and the rows that they hold. Postgres counts a session as active while it waits for
 * a statement's parameters, so `idle_in_transaction_session_timeout` never ends it. This applies
 * the same limit. Returns how many were ended.
 */
export async function endFrozenSessions(db: Queryable): Promise<number> {
  const ended = await db.execute(sql`
    select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database()
      and usename = current_user
      and application_name = current_setting('application_name')
      and state = 'active'
      and (wait_event = 'ClientRead' or (wait_event = 'ClientWrite' and backend_xid is not null))
      and now() - query_start >
        nullif(current_setting('idle_in_transaction_session_timeout'), '0')::interval`);
  return ended.length;
}
