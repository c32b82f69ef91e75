import {
  auditEvents,
  auditPending,
  executePrepared,
  type Queryable,
  together,
} from '@lendgraph/db';
import { type SQL, sql } from 'drizzle-orm';
import { type EventDraft, type EventRow, toEventRow } from './events.ts';

/**
 * The inserts that append events. They take no shared lock. The sealer keeps the order given here,
 * and orders two appends as they committed when one waited for the other.
 */
export function appendsOf(rows: EventRow[]): SQL[] {
  // A line per event and a parameter per column. JSON has no raw line break, so a body travels as
  // it is, with no escaping here and no parsing there.
  const column = (of: (row: EventRow) => string | number | null | undefined): SQL =>
    sql`string_to_array(${rows.map(of).join('\n')}, e'\\n', '')`;
  const ids = sql`${column((row) => row.id)}::uuid[]`;
  return [
    sql`insert into ${auditEvents}
        (id, type, run_id, sequence, application_id, body, data_key_id, private_data)
      select id, type, run_id, sequence, application_id, body, data_key_id, decode(private, 'base64')
      from unnest(
        ${ids}, ${column((row) => row.type)}, ${column((row) => row.runId)}::uuid[],
        ${column((row) => row.sequence)}::int[], ${column((row) => row.applicationId)}::uuid[],
        ${column((row) => row.body)}, ${column((row) => row.dataKeyId)}::uuid[],
        ${column((row) => row.privateData?.toString('base64'))}
      ) as given (id, type, run_id, sequence, application_id, body, data_key_id, private)`,
    sql`insert into ${auditPending} (event_ids) values (${ids})`,
  ];
}

/** In the caller's transaction. */
export async function appendEventRows(tx: Queryable, rows: EventRow[]): Promise<void> {
  if (rows.length > 0) await executePrepared(tx, together(appendsOf(rows)));
}

export function appendEvent(tx: Queryable, draft: EventDraft): Promise<void> {
  return appendEventRows(tx, [toEventRow(draft)]);
}
