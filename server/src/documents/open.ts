import type { Queryable } from '@lendgraph/db';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import type { DataKey } from '../keys/data-key.ts';
import { DOCUMENT_EVENTS } from './events.ts';
import { contentOf, type Document } from './store.ts';

/** Gives a document's bytes or its entries, once the log has recorded who looked. */
export async function openDocument(
  db: Queryable,
  { id, applicationId, kind }: Document,
  part: 'file' | 'entries',
  key: DataKey,
  caller: Caller,
): Promise<Buffer | null> {
  const content = await contentOf(db, id, part, key);
  if (!content) return null;
  await appendEvent(db, {
    type: DOCUMENT_EVENTS.opened,
    cause: causeOf(caller),
    applicationId,
    data: { document: id, kind, part },
  });
  return content;
}
