import { auditEvents, auditLog, auditPending, type Queryable, runs } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { EventBody } from '../../audit/events.ts';
import { HASH_BYTES } from '../../audit/merkle.ts';
import type { DataKey } from '../../keys/data-key.ts';
import type { Vault } from '../../keys/vault.ts';
import { readAhead } from '../log-source.ts';
import { openPrivatePart } from '../private-part.ts';
import type { Findings } from './findings.ts';
import type { LogWalk } from './log-walk.ts';

const PAGE_SIZE = 1_000;
const MAX_LISTED = 100;

interface Row extends Record<string, unknown> {
  index: number;
  hashes: Buffer;
  id: string;
  type: string | null;
  runId: string | null;
  sequence: number | null;
  applicationId: string | null;
  body: string | null;
  dataKeyId: string | null;
  privateData: Buffer | null;
}

/** Walks the stored log, and compares what stands beside each event with the event itself. */
export async function checkStoredEvents(
  tx: Queryable,
  vault: Vault | null,
  walk: LogWalk,
  findings: Findings,
): Promise<void> {
  async function read(after: number | null) {
    const rows = await tx.execute<Row>(sql`
      select log.index::float8, log.hashes, log.event_id as id, event.type, event.body,
             event.run_id as "runId", event.sequence, event.application_id as "applicationId",
             event.data_key_id as "dataKeyId", event.private_data as "privateData"
      from (select * from ${auditLog} ${after === null ? sql`` : sql`where index > ${after}`}
            order by index limit ${PAGE_SIZE}) as log
      left join lateral (select * from ${auditEvents} where id = log.event_id limit 1) as event on true
      order by log.index`);
    const keyIds = new Set(rows.flatMap(({ dataKeyId }) => dataKeyId ?? []));
    const keys = keyIds.size > 0 ? ((await vault?.loadDataKeys(tx, [...keyIds])) ?? []) : [];
    const byId = new Map(keys.map((key) => [key.id, key]));
    return rows.map((row) => ({ row, key: byId.get(row.dataKeyId ?? '') }));
  }
  for await (const page of readAhead(null, read, ({ row }) => row.index)) {
    for (const { row, key } of page) {
      const { index, body, hashes } = row;
      const event = walk.add(index, body, { leaf: hashes.subarray(0, HASH_BYTES), all: hashes });
      const fault = event && (columnFault(row, event) ?? privateFault(row, event, key));
      if (fault) findings.fault(`Event ${index} ${fault}.`, { index, eventId: event.id });
    }
  }
  findings.checked.push("Each event's look-up columns against its bytes");
  if (vault) findings.checked.push('Private data that is not erased against its commitment');
  else
    findings.notChecked.push(
      'Private data and documents: that takes the master key. Set MASTER_KEY.',
    );
}

function columnFault(row: Row, { id, type, run, application }: EventBody): string | null {
  const column =
    (row.id !== id && 'id') ||
    (row.type !== type && 'type') ||
    (row.runId !== (run?.id ?? null) && 'run_id') ||
    (row.sequence !== (run?.sequence ?? null) && 'sequence') ||
    (row.applicationId !== (application ?? null) && 'application_id');
  return column ? `differs from its column ${column}` : null;
}

function privateFault(row: Row, event: EventBody, key: DataKey | undefined): string | null {
  if (!event.commitment) return row.privateData && 'has private data that it does not commit to';
  if (!row.privateData || !row.dataKeyId) return 'has lost its private data';
  // Naming a destroyed key instead would make the data look erased.
  if (row.dataKeyId !== (event.application ?? event.run?.id ?? row.dataKeyId)) {
    return 'names a data key that is not its own';
  }
  const isSound = !key || openPrivatePart(event, row.privateData, key) !== null;
  return isSound ? null : 'does not commit to the private data stored with it';
}

/** Finds events that the log will never reach, and runs that disagree with their events. */
export async function checkLooseEnds(tx: Queryable, findings: Findings): Promise<void> {
  const outside = await tx.execute<{ id: string }>(sql`
    with waiting as (select unnest(event_ids) as id from ${auditPending})
    select id from ${auditEvents} as event
    where not exists (select from ${auditLog} where event_id = event.id)
      and not exists (select from waiting where waiting.id = event.id)
    order by id limit ${MAX_LISTED}`);
  for (const { id } of outside) {
    findings.fault(`The event ${id} is neither in the log nor waiting for it.`, { eventId: id });
  }
  const odd = await tx.execute<{ id: string; stored: number | null; found: number | null }>(sql`
    select coalesce(run.id, logged.id) as id, run.last_sequence as stored, logged.total as found
    from ${runs} as run
    full join (
      select run_id as id, count(*)::int as total, max(application_id::text) as application
      from ${auditEvents} where run_id is not null group by run_id
    ) as logged on logged.id = run.id
    where run.last_sequence is distinct from logged.total
       or run.application_id::text is distinct from logged.application
    order by 1 limit ${MAX_LISTED}`);
  for (const { id, stored, found } of odd) {
    if (stored === null) findings.fault(`Run ${id} has events, but is missing.`);
    else if (stored === found)
      findings.fault(`Run ${id} names another application than its events.`);
    else findings.fault(`Run ${id} should have ${stored} events, and has ${found ?? 0}.`);
  }
  findings.checked.push('That every event is in the log, and that every run has all its events');
}
