import { hash } from 'node:crypto';
import { documentContents, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { ApplicationRecord } from '../../applications/events.ts';
import type { EventBody } from '../../audit/events.ts';
import { DOCUMENT_EVENTS } from '../../documents/events.ts';
import { type Document, identityOf, outcomeOf, placeOf } from '../../documents/store.ts';
import type { DataKey } from '../../keys/data-key.ts';
import { differences } from '../../support/canonical.ts';

/** For an application that is not erased. Without its key, the contents go unchecked. */
export async function documentsFault(
  tx: Queryable,
  rows: Document[],
  record: ApplicationRecord,
  key: DataKey | null,
): Promise<string | null> {
  const logged = (type: string) =>
    new Map(record.events.filter((it) => it.type === type).map((it) => [it.data.document, it]));
  const [attachments, readings] = [logged(DOCUMENT_EVENTS.attached), logged(DOCUMENT_EVENTS.read)];
  for (const row of rows) {
    const [attached, read] = [attachments.get(row.id), readings.get(row.id)];
    attachments.delete(row.id);
    if (!attached) return `has a document doc_${row.id} that no event attached`;
    const isSound =
      columnsAgree(row, attached, read) &&
      (!key || (await contentsAgree(tx, row, key, record, attached, read)));
    if (!isSound) return `differs from its events in the document doc_${row.id}`;
  }
  const [lost] = attachments.keys();
  return lost ? `has lost the document doc_${lost}` : null;
}

function columnsAgree(row: Document, { data, actor, at }: EventBody, read?: EventBody): boolean {
  return (
    row.kind === data.kind &&
    row.mediaType === data.mediaType &&
    row.sizeBytes === data.sizeBytes &&
    row.attachedAt.toISOString() === at &&
    row.attachedBy === actor?.id &&
    row.isInternal === (actor.role !== 'PARTNER') &&
    (read ? row.status === read.data.status : ['READING', 'STORED'].includes(row.status))
  );
}

async function contentsAgree(
  tx: Queryable,
  row: Document,
  key: DataKey,
  record: ApplicationRecord,
  attached: EventBody,
  read?: EventBody,
): Promise<boolean> {
  const [contents] = await tx
    .select()
    .from(documentContents)
    .where(eq(documentContents.id, row.id));
  if (!contents) return false;
  try {
    const [identity, reading] = [identityOf(row, key), outcomeOf(row, key)];
    const file = key.decrypt(placeOf(row.id, 'file'), contents.file);
    const entries = contents.entries && key.decrypt(placeOf(row.id, 'entries'), contents.entries);
    const logged = read ? record.privatePart(read, key) : { reading: null };
    return (
      hash('sha256', file) === identity.sha256 &&
      (entries !== null) === (row.status === 'READ') &&
      differences([record.privatePart(attached, key), logged], [identity, { reading }]).length === 0
    );
  } catch {
    // What was changed, or moved from another row, does not decrypt.
    return false;
  }
}
