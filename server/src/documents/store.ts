import { anyOf, documentContents, documents, type Queryable } from '@lendgraph/db';
import { asc, eq } from 'drizzle-orm';
import { may, type Viewer } from '../access/viewer.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Findings, Reading } from './read/reading.ts';

export type Document = typeof documents.$inferSelect;

export interface Identity {
  fileName: string;
  sha256: string;
}

/** A reading without its entries, which are stored apart. */
export type Outcome =
  Exclude<Reading, Findings> | (Omit<Findings, 'entries'> & { entryCount: number });

/** Binds each encrypted value to its row and column. */
export function placeOf(id: string, column: 'identity' | 'reading' | 'file' | 'entries'): string {
  return `document ${id} ${column}`;
}

export function identityOf({ id, identity }: Document, key: DataKey): Identity {
  return key.decryptJson(placeOf(id, 'identity'), identity);
}

export function outcomeOf({ id, reading }: Document, key: DataKey): Outcome | null {
  return reading && key.decryptJson(placeOf(id, 'reading'), reading);
}

/** For a viewer who may see the document's application. */
export function isShownTo(viewer: Viewer, { isInternal }: Document): boolean {
  return !isInternal || may(viewer, 'inspect');
}

export async function documentsById(db: Queryable, ids: readonly string[]) {
  const rows = await db.select().from(documents).where(anyOf(documents.id, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

/** Oldest first. */
export async function documentsOf(db: Queryable, applicationIds: readonly string[]) {
  const rows = await db
    .select()
    .from(documents)
    .where(anyOf(documents.applicationId, applicationIds))
    .orderBy(asc(documents.id));
  return Map.groupBy(rows, ({ applicationId }) => applicationId);
}

/** Null once erased, and for the entries of a document that has none. */
export async function contentOf(
  db: Queryable,
  id: string,
  column: 'file' | 'entries',
  key: DataKey,
): Promise<Buffer | null> {
  const [row] = await db
    .select({ stored: documentContents[column] })
    .from(documentContents)
    .where(eq(documentContents.id, id));
  return row?.stored ? key.decrypt(placeOf(id, column), row.stored) : null;
}

export async function deleteDocuments(tx: Queryable, applicationId: string): Promise<void> {
  await tx.delete(documents).where(eq(documents.applicationId, applicationId));
}
