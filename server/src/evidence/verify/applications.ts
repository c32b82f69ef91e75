import { anyOf, applications, auditEvents, dataKeys, type Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { ApplicationRecord, PrivateParts } from '../../applications/events.ts';
import { type Application, loggedFields, storedFields } from '../../applications/fields.ts';
import { expectedRow } from '../../applications/history.ts';
import { type Document, documentsOf } from '../../documents/store.ts';
import { TRANSITION_TYPES } from '../../engine/transitions.ts';
import type { DataKey } from '../../keys/data-key.ts';
import type { Vault } from '../../keys/vault.ts';
import { noticesOfApplications } from '../../notices/queries.ts';
import type { Policy } from '../../policy/index.ts';
import { withAlteredLoans } from '../../repayments/verify.ts';
import { differences } from '../../support/canonical.ts';
import { type StoredApplication, storedApplications } from '../stored-applications.ts';
import { documentsFault } from './documents.ts';
import type { Findings } from './findings.ts';
import { noticesFault } from './notices.ts';

const ERASED = 'application.erased';
const MAX_LISTED = 100;

/** Compares each application's row with what its events say that it must hold. */
export async function checkApplications(
  tx: Queryable,
  vault: Vault | null,
  findings: Findings,
): Promise<void> {
  const fault = (id: string, text: string): void =>
    findings.fault(`Application app_${id} ${text}.`, { applicationId: `app_${id}` });
  let total = 0;
  for await (const page of storedApplications(tx)) {
    const ids = page.map(({ row }) => row.id);
    const [keys, documents, notices] = await Promise.all([
      tx.select().from(dataKeys).where(anyOf(dataKeys.id, ids)),
      documentsOf(tx, ids),
      noticesOfApplications(tx, ids),
    ]);
    const wrapped = new Map(keys.map((key) => [key.id, key.wrapped]));
    for (const stored of page) {
      const { id } = stored.row;
      const kept = { wrapped: wrapped.get(id) ?? null, documents: documents.get(id) ?? [] };
      const text =
        (await faultOf(tx, stored, kept, vault)) ??
        noticesFault(notices.get(id) ?? [], stored.record?.events ?? []);
      if (text) fault(id, text);
    }
    for (const id of await withAlteredLoans(tx, page)) {
      fault(id, 'differs from its events in its offer or repayments');
    }
    total += page.length;
  }
  const missing = await tx.execute<{ id: string }>(sql`
    select distinct application_id as id from ${auditEvents} as event
    where application_id is not null
      and not exists (select from ${applications} where id = event.application_id)
    limit ${MAX_LISTED}`);
  for (const { id } of missing) fault(id, 'has events, but is missing');
  findings.checked.push(
    `The fields, assessment and decision of ${total} applications against their events`,
    'Their documents, offers, repayments and notices against their events',
  );
}

async function faultOf(
  tx: Queryable,
  { row, record, version }: StoredApplication,
  { wrapped, documents }: { wrapped: Buffer | null; documents: Document[] },
  vault: Vault | null,
): Promise<string | null> {
  const expected = record && expectedRow(record);
  if (!record || !expected) return 'has no submission among its events, or one that is unreadable';
  // The runs come in the order of a column, and the last one has the last word.
  const starts = record.events.filter(({ type }) => type === TRANSITION_TYPES.RUN_STARTED);
  if (starts.some(({ at }, position) => at < (starts[position - 1]?.at ?? at))) {
    return 'has its runs in another order than their events';
  }
  const comparable = (value: unknown) => (value instanceof Date ? value.getTime() : value);
  const differing = Object.entries(expected).flatMap(([column, value]) =>
    differences(comparable(value), comparable(row[column as keyof Application]), column),
  );
  const paths = differing.map(({ path }) => path);
  if (version?.productId !== row.productId) paths.push('productId');
  if (paths.length > 0) return `differs from its events in ${paths.slice(0, 5).join(', ')}`;

  const isErased = record.events.some(({ type }) => type === ERASED);
  const hasRemains = wrapped || !row.erasedAt || row.externalId !== null || documents.length > 0;
  if (isErased) return hasRemains ? 'was to be erased, and is not' : null;
  if (!wrapped || row.erasedAt) return 'has been erased, and no event says so';
  if (!vault) return documentsFault(tx, documents, record, null);
  const key = vault.tryUnwrap(row.id, wrapped);
  if (!key) return 'has a damaged data key';
  const ofFields = version?.policy && privateFault(row, record, version.policy, key);
  return ofFields ?? documentsFault(tx, documents, record, key);
}

/** Names columns and never values, which identify. */
function privateFault(row: Application, record: ApplicationRecord, policy: Policy, key: DataKey) {
  let parts: (PrivateParts & { externalId?: string | null })[];
  let stored: ReturnType<typeof storedFields>;
  try {
    parts = record.fieldVersions.map(({ event }) => record.privatePart(event, key));
    stored = storedFields(row, key);
  } catch {
    return 'has private data that cannot be decrypted';
  }
  if ((parts[0]?.externalId ?? null) !== row.externalId) {
    return 'differs from its events in externalId';
  }
  const logged = loggedFields(policy, parts.at(-1)?.fields ?? {});
  const agree = differences(logged, loggedFields(policy, stored)).length === 0;
  return agree ? null : 'differs from its events in privateFields';
}
