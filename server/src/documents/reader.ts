import { documentContents, documents, type Queryable } from '@lendgraph/db';
import { and, asc, eq, isNull, lt, or, sql } from 'drizzle-orm';
import { appendEvent } from '../audit/append.ts';
import { systemCause } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import { DOCUMENT_EVENTS } from './events.ts';
import { subjectOf } from './kinds.ts';
import type { MediaType } from './media-type.ts';
import { type Bounds, readIsolated } from './read/isolated.ts';
import type { Reading } from './read/reading.ts';
import { contentOf, type Document, type Outcome, placeOf } from './store.ts';

const MAX_ATTEMPTS = 3;
const LEASE_MARGIN_MS = 15_000;

const GAVE_UP: Reading = {
  problem: 'BROKEN',
  message: `Reading the file failed ${MAX_ATTEMPTS} times, and will not be tried again.`,
};
const PICTURE: Reading = {
  problem: 'SCANNED',
  message: 'The file is a picture with no text, so a person has to read it.',
};

/** Reads the document that has waited longest. False if none is waiting. */
export async function readNext(
  { db, vault }: { db: Queryable; vault: Vault },
  bounds: Bounds,
  stopping: AbortSignal,
): Promise<boolean> {
  const document = await claim(db, bounds.timeoutMs + LEASE_MARGIN_MS);
  if (!document) return false;
  const [key] = await vault.loadDataKeys(db, [document.applicationId]);
  if (!key) {
    await db.update(documents).set({ status: 'UNREADABLE' }).where(stillClaimed(document));
    return true;
  }
  const reading = await read(db, document, key, bounds, stopping);
  if (reading) await record(db, document, key, reading);
  else {
    // A server that is told to stop does not hold that against the file.
    const attempts = document.attempts - (stopping.aborted ? 1 : 0);
    await db.update(documents).set({ leasedUntil: null, attempts }).where(stillClaimed(document));
  }
  return true;
}

/** The lease of a server that died runs out, and another takes the document. */
async function claim(db: Queryable, leaseMs: number): Promise<Document | undefined> {
  const isFree = or(isNull(documents.leasedUntil), lt(documents.leasedUntil, sql`now()`));
  const next = db
    .select({ id: documents.id })
    .from(documents)
    .where(and(sql`${documents.status} = 'READING'`, isFree))
    .orderBy(asc(documents.attachedAt))
    .limit(1)
    .for('update', { skipLocked: true });
  const [claimed] = await db
    .update(documents)
    .set({
      attempts: sql`${documents.attempts} + 1`,
      leasedUntil: sql`now() + ${leaseMs} * interval '1 millisecond'`,
    })
    .where(eq(documents.id, next))
    .returning();
  return claimed;
}

function stillClaimed({ id, attempts }: Document) {
  return and(
    eq(documents.id, id),
    eq(documents.attempts, attempts),
    eq(documents.status, 'READING'),
  );
}

async function read(
  db: Queryable,
  { id, kind, mediaType, attempts }: Document,
  key: DataKey,
  bounds: Bounds,
  stopping: AbortSignal,
): Promise<Reading | null> {
  if (attempts > MAX_ATTEMPTS) return GAVE_UP;
  if (mediaType.startsWith('image/')) return PICTURE;
  const bytes = await contentOf(db, id, 'file', key);
  const subject = subjectOf(kind) ?? 'statement';
  return (
    bytes && readIsolated({ bytes, mediaType: mediaType as MediaType, subject }, bounds, stopping)
  );
}

async function record(db: Queryable, document: Document, key: DataKey, reading: Reading) {
  const { id, applicationId, kind } = document;
  const isRead = 'entries' in reading;
  const outcome: Outcome = isRead
    ? { figures: reading.figures, notes: reading.notes, entryCount: reading.entries.length }
    : reading;
  const status = isRead ? 'READ' : 'UNREADABLE';
  await db.transaction(async (tx) => {
    const updated = await tx
      .update(documents)
      .set({ status, leasedUntil: null, reading: key.encryptJson(placeOf(id, 'reading'), outcome) })
      .where(stillClaimed(document))
      .returning({ id: documents.id });
    if (updated.length === 0) return;
    if (isRead) {
      const entries = key.encryptJson(placeOf(id, 'entries'), reading.entries);
      await tx.update(documentContents).set({ entries }).where(eq(documentContents.id, id));
    }
    await appendEvent(tx, {
      type: DOCUMENT_EVENTS.read,
      cause: systemCause(),
      applicationId,
      data: { document: id, kind, status, problem: isRead ? undefined : reading.problem },
      private: { key, data: { reading: outcome } },
    });
  });
}
