import { anyOf, auditEvents, auditLog, type Queryable } from '@lendgraph/db';
import { asc, eq } from 'drizzle-orm';
import { principalsById } from '../../access/principals.ts';
import { type Caller, causeOf, may } from '../../access/viewer.ts';
import { recordsOf } from '../../applications/events.ts';
import { type Application, fieldsOfClass } from '../../applications/fields.ts';
import { appendEventRows } from '../../audit/append.ts';
import type { AuditLog } from '../../audit/audit-log.ts';
import { type EventBody, toEventRow } from '../../audit/events.ts';
import { BrokenLog, inclusionProofs } from '../../audit/tree.ts';
import type { DataKey } from '../../keys/data-key.ts';
import type { Vault } from '../../keys/vault.ts';
import type { Notices } from '../../notices/service.ts';
import type { Policy } from '../../policy/index.ts';
import type { Catalog } from '../../products/catalog.ts';
import { listsById } from '../../sanctions/store.ts';
import { digestOf } from '../../support/canonical.ts';
import { openPrivatePart } from '../private-part.ts';
import { CASE_FILE_CREATED, CASE_FILE_KIND, type CaseFile } from './format.ts';
import { summarize } from './summary.ts';

/** Each lasts about a second. Together they outlast the lock of a sealer that has frozen. */
const SEAL_WAITS = 15;

interface Parts {
  db: Queryable;
  vault: Vault;
  catalog: Catalog;
  auditLog: AuditLog;
  notices: Notices;
}

type Sealed = Awaited<ReturnType<typeof onceSealed>>;

/** Gathers an application's evidence, and hands it over once the log has recorded that. */
export async function createCaseFile(
  parts: Parts,
  application: Application,
  caller: Caller,
): Promise<CaseFile> {
  const contents = await gatherContents(parts, application, may(caller, 'review'));
  const event = toEventRow({
    type: CASE_FILE_CREATED,
    cause: causeOf(caller),
    applicationId: application.id,
    data: {
      digest: digestOf(contents),
      events: contents.events.length,
      privateData: contents.hashKey !== null,
    },
  });
  await appendEventRows(parts.db, [event]);
  const [sealed] = await onceSealed(parts, [event.id]);
  const head = await parts.auditLog.head();
  if (head instanceof BrokenLog) throw head;
  const receipt = { index: (sealed as Sealed[number]).index, body: event.body };
  const indexes = [...contents.events, receipt].map(({ index }) => index);
  const proofs = await inclusionProofs(parts.db, indexes, head.size);
  return {
    kind: CASE_FILE_KIND,
    format: 1,
    contents,
    receipt,
    proofs: proofs.map((proof) => proof.map((hash) => hash.toString('base64'))),
    checkpoint: head.note,
    verifierKey: head.verifierKey,
  };
}

async function gatherContents(
  parts: Parts,
  { id, policyVersionId }: Application,
  withPrivateData: boolean,
): Promise<CaseFile['contents']> {
  const { db, vault, catalog } = parts;
  const head = await parts.auditLog.head();
  if (head instanceof BrokenLog) throw head;
  await parts.notices.catchUp();
  const record = (await recordsOf(db, [id])).get(id);
  if (!record) throw new BrokenLog('The audit log has no events of this application.');
  const rows = await onceSealed(
    parts,
    record.events.map((event) => event.id),
  );
  const { policy } = await catalog.version(policyVersionId);
  const [key] = withPrivateData ? await vault.loadDataKeys(db, [id]) : [];
  const texts = key && privateTexts(rows, key, policy);
  const hashKey = texts && key.exportHashKey();
  const events = rows.map(({ index, body }, at) => ({
    index,
    body,
    private: (hashKey && texts[at]) ?? null,
  }));
  const opened = events.map(({ index, body, private: text }) => ({
    index,
    event: JSON.parse(body) as EventBody,
    parts: JSON.parse(text ?? '{}'),
  }));
  const actors = opened.flatMap(({ event: { actor } }) => (actor ? [actor.id, actor.person] : []));
  const people = await principalsById(db, [...new Set(actors)]);
  const summary = summarize(opened, policy);
  const lists = await listsById(
    db,
    summary.screenings.flatMap(({ listVersions }) => listVersions),
  );
  return {
    summary,
    people: Object.fromEntries(people.map((person) => [person.id, person.name])),
    sanctionsLists: Object.fromEntries(
      [...lists].map(([listId, { name, version, publishedOn }]) => [
        listId,
        { name, version, publishedOn },
      ]),
    ),
    policy: policy.source,
    events,
    hashKey: hashKey?.toString('base64') ?? null,
  };
}

/**
 * Null if any holds a monitoring field. Leaving out only that one would not do: the hash key
 * would let a reader try the field's few possible values against its commitment.
 */
function privateTexts(rows: Sealed, key: DataKey, policy: Policy): (string | null)[] | null {
  const texts = rows.map(({ index, body, privateData }) => {
    const event: EventBody = JSON.parse(body);
    if (!event.commitment) return null;
    const text = privateData && openPrivatePart(event, privateData, key);
    if (!text) throw new BrokenLog(`The private data of event ${index} is damaged.`);
    return text;
  });
  const monitored = (text: string | null) =>
    Object.keys(fieldsOfClass(policy, JSON.parse(text ?? '{}').fields ?? {}, ['monitoring']));
  return texts.flatMap(monitored).length > 0 ? null : texts;
}

async function onceSealed({ db, auditLog: log }: Parts, ids: string[]) {
  for (let wait = 0; wait < SEAL_WAITS; wait += 1) {
    await log.catchUp();
    const rows = await db
      .select({
        index: auditLog.index,
        body: auditEvents.body,
        privateData: auditEvents.privateData,
      })
      .from(auditLog)
      .innerJoin(auditEvents, eq(auditEvents.id, auditLog.eventId))
      .where(anyOf(auditLog.eventId, ids))
      .orderBy(asc(auditLog.index));
    if (rows.length === ids.length) return rows;
  }
  throw new BrokenLog(log.fault ?? 'Events of this application are not sealed yet. Try again.');
}
