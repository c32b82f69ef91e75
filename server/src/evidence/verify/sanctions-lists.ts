import { anyOf, auditEvents, dataKeys, type Queryable, sanctionsLists } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { EventBody } from '../../audit/events.ts';
import type { Vault } from '../../keys/vault.ts';
import { partiesOf, type SanctionsList } from '../../sanctions/store.ts';
import { differences } from '../../support/canonical.ts';
import type { Findings } from './findings.ts';
import { readEvent } from './read-event.ts';

const LOADED = 'sanctions.list_loaded';
const RETIRED = 'sanctions.list_retired';
const LOGGED = ['name', 'version', 'source', 'files', 'entryCount', 'aliasCount'] as const;

/** A list that was switched off, or put back to an old version, would let people through unseen. */
export async function checkSanctionsLists(
  tx: Queryable,
  vault: Vault | null,
  findings: Findings,
): Promise<void> {
  const bodies = await tx
    .select({ body: auditEvents.body })
    .from(auditEvents)
    .where(anyOf(auditEvents.type, [LOADED, RETIRED]));
  const events = bodies.flatMap(({ body }) => readEvent(body) ?? []);
  const loads = new Map(events.filter((it) => it.type === LOADED).map((it) => [it.data.list, it]));
  const fault = ({ name, version }: { name?: unknown; version?: unknown }, text: string): void =>
    findings.fault(`Version ${version} of the sanctions list ${name} ${text}.`);
  const stored = await tx.select().from(sanctionsLists);
  for (const list of stored) {
    const logged = loads.get(list.id)?.data;
    loads.delete(list.id);
    const status = loggedStatus(list, events);
    if (!logged) fault(list, 'was loaded by no event');
    else if (LOGGED.some((name) => differences(logged[name], list[name]).length > 0)) {
      fault(logged, 'differs from the event that loaded it');
    } else if (list.status !== status) fault(list, `is ${list.status}, and should be ${status}`);
    else if (vault && status === 'LIVE' && !(await isWhole(tx, vault, list))) {
      fault(list, 'has entries that are lost or changed');
    }
  }
  for (const { data } of loads.values()) fault(data, 'is missing');
  findings.checked.push(`${stored.length} versions of sanctions lists against their events`);
}

function loggedStatus(list: SanctionsList, events: EventBody[]): SanctionsList['status'] {
  if (events.some(({ type, data }) => type === RETIRED && data.list === list.id)) return 'RETIRED';
  const isLater = ({ data }: EventBody) =>
    data.name === list.name && Number(data.version) > list.version;
  return events.some(isLater) ? 'REPLACED' : 'LIVE';
}

async function isWhole(tx: Queryable, vault: Vault, list: SanctionsList): Promise<boolean> {
  const [row] = await tx.select().from(dataKeys).where(eq(dataKeys.id, list.id));
  const key = row?.wrapped && vault.tryUnwrap(list.id, row.wrapped);
  if (!key) return false;
  try {
    let count = 0;
    for await (const parties of partiesOf(tx, key, list)) count += parties.length;
    return count === list.entryCount;
  } catch {
    return false;
  }
}
