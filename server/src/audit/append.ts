import { auditEvents, auditPending, insertAll, type Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { type EventDraft, type EventRow, toEventRow } from './events.ts';

/**
 * Appends in the caller's transaction and takes no shared lock. The sealer keeps the order given
 * here, and orders two appends as they committed when one waited for the other.
 */
export async function appendEventRows(tx: Queryable, rows: EventRow[]): Promise<void> {
  if (rows.length === 0) return;
  const ids = rows.map(({ id }) => id);
  await tx.execute(sql`
    with events as (${insertAll(auditEvents, rows)})
    insert into ${auditPending} (event_ids) values (${sql.param(ids)}::uuid[])`);
}

export function appendEvent(tx: Queryable, draft: EventDraft): Promise<void> {
  return appendEventRows(tx, [toEventRow(draft)]);
}
