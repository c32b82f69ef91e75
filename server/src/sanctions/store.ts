import { gunzipSync, gzipSync } from 'node:zlib';
import { anyOf, type Queryable, sanctionsListChunks, sanctionsLists } from '@lendgraph/db';
import { and, asc, desc, eq } from 'drizzle-orm';
import type { DataKey } from '../keys/data-key.ts';
import type { Party } from './party.ts';

/** One version of a list. */
export type SanctionsList = typeof sanctionsLists.$inferSelect;

/** Few enough that indexing one chunk does not hold the server up. */
const PARTIES_PER_CHUNK = 200;

const placeOf = (number: number) => `sanctions-list-${number}`;

export function liveLists(db: Queryable): Promise<SanctionsList[]> {
  const { status, name } = sanctionsLists;
  return db.select().from(sanctionsLists).where(eq(status, 'LIVE')).orderBy(asc(name));
}

/** Newest first. */
export function latestVersions(db: Queryable, limit: number): Promise<SanctionsList[]> {
  return db
    .select()
    .from(sanctionsLists)
    .orderBy(desc(sanctionsLists.loadedAt), desc(sanctionsLists.id))
    .limit(limit);
}

export async function listsById(
  db: Queryable,
  ids: readonly string[],
): Promise<Map<string, SanctionsList>> {
  const rows = await db.select().from(sanctionsLists).where(anyOf(sanctionsLists.id, ids));
  return new Map(rows.map((row) => [row.id, row]));
}

export async function storeParties(tx: Queryable, key: DataKey, parties: Party[]): Promise<void> {
  for (let number = 0; number * PARTIES_PER_CHUNK < parties.length; number++) {
    const chunk = parties.slice(number * PARTIES_PER_CHUNK, (number + 1) * PARTIES_PER_CHUNK);
    const encrypted = key.encrypt(placeOf(number), gzipSync(JSON.stringify(chunk)));
    await tx.insert(sanctionsListChunks).values({ listId: key.id, number, encrypted });
  }
}

/** It throws unless every entry is there: part of a list would let someone through. */
export async function* partiesOf(
  db: Queryable,
  key: DataKey,
  { id, name, entryCount }: SanctionsList,
): AsyncGenerator<Party[]> {
  for (let number = 0, read = 0; read < entryCount; number++) {
    const [chunk] = await db
      .select()
      .from(sanctionsListChunks)
      .where(and(eq(sanctionsListChunks.listId, id), eq(sanctionsListChunks.number, number)));
    if (!chunk) throw new Error(`Part of the sanctions list ${name} is lost. Load it again.`);
    const clear = gunzipSync(key.decrypt(placeOf(number), chunk.encrypted));
    const parties: Party[] = JSON.parse(clear.toString());
    read += parties.length;
    yield parties;
  }
}
