import {
  anyOf,
  backtestUploadChunks as chunks,
  dataKeys,
  type Queryable,
  backtestUploads as uploads,
} from '@lendgraph/db';
import { and, desc, eq, gt, isNotNull, lt, type SQL } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import type { ByteSource } from '../../import/table.ts';
import type { DataKey } from '../../keys/data-key.ts';
import type { Vault } from '../../keys/vault.ts';
import { OperatorError, UploadTooLarge } from '../../support/errors.ts';

export const MAX_UPLOAD_BYTES = 200_000_000;
const CHUNK_BYTES = 256 * 1_024;
const UNUSED_LIFETIME_MS = 3_600_000;
const UNUSED_PER_OWNER = 5;

export interface Upload {
  id: string;
  sizeBytes: number;
  expiresAt: Date;
}

const placeOf = (number: number) => `upload chunk ${number}`;

/** Files to backtest on, kept in the database so that any server can read them. */
export class Uploads {
  readonly #db: Queryable;
  readonly #vault: Vault;

  constructor(db: Queryable, vault: Vault) {
    this.#db = db;
    this.#vault = vault;
  }

  /** Each chunk commits by itself, so a slow sender holds no connection. */
  async store(
    ownerId: string,
    bytes: AsyncIterable<Uint8Array>,
    maxBytes = MAX_UPLOAD_BYTES,
  ): Promise<Upload> {
    const id = newId();
    const dataKey = this.#vault.newDataKey(id);
    const expiresAt = new Date(Date.now() + UNUSED_LIFETIME_MS);
    await this.#db.transaction(async (tx) => {
      await this.#vault.storeDataKeys(tx, [dataKey]);
      await tx.insert(uploads).values({ id, ownerId, expiresAt });
    });
    try {
      let [sizeBytes, number] = [0, 0];
      for await (const chunk of inChunks(bytes, maxBytes)) {
        const encrypted = dataKey.key.encrypt(placeOf(number), chunk);
        await this.#db.insert(chunks).values({ uploadId: id, number: number++, encrypted });
        sizeBytes += chunk.length;
      }
      if (sizeBytes === 0)
        throw new OperatorError('The file is empty. Send it as the body of the request.');
      await this.#db.update(uploads).set({ sizeBytes }).where(eq(uploads.id, id));
      await this.#dropOldest(ownerId);
      return { id, sizeBytes, expiresAt };
    } catch (error) {
      await this.#db.transaction((tx) => deleteUploads(tx, eq(uploads.id, id)));
      throw error;
    }
  }

  /** The start of an unused upload, which holds its header. Null if this owner has no such upload. */
  async head(id: string, ownerId: string): Promise<ByteSource | null> {
    const [upload] = await this.#db.select().from(uploads).where(isUnused(id, ownerId));
    const first = upload && (await (await this.reader(id))(0));
    if (!first) return null;
    // Half a character at the cut would look like another encoding.
    const lastBreak = Math.max(first.lastIndexOf('\n'), first.lastIndexOf('\r'));
    const isCut = first.length !== upload.sizeBytes && lastBreak > 0;
    return async function* () {
      yield isCut ? first.subarray(0, lastBreak) : first;
    };
  }

  /** Gives a chunk by its number, and null after the last. */
  async reader(id: string): Promise<(number: number) => Promise<Buffer | null>> {
    const [key] = await this.#vault.loadDataKeys(this.#db, [id]);
    return (number) => this.#chunk(id, number, key);
  }

  async deleteExpired(): Promise<void> {
    await this.#db.transaction((tx) => deleteUploads(tx, lt(uploads.expiresAt, new Date())));
  }

  async #chunk(id: string, number: number, key: DataKey | undefined): Promise<Buffer | null> {
    if (!key) throw new OperatorError('The uploaded file is gone. Upload it again.');
    const [chunk] = await this.#db
      .select()
      .from(chunks)
      .where(and(eq(chunks.uploadId, id), eq(chunks.number, number)));
    return chunk ? key.decrypt(placeOf(number), chunk.encrypted) : null;
  }

  async #dropOldest(ownerId: string): Promise<void> {
    const isWaiting = and(
      eq(uploads.ownerId, ownerId),
      isNotNull(uploads.expiresAt),
      isNotNull(uploads.sizeBytes),
    );
    const surplus = await this.#db
      .select()
      .from(uploads)
      .where(isWaiting)
      .orderBy(desc(uploads.id))
      .offset(UNUSED_PER_OWNER);
    if (surplus.length === 0) return;
    const ids = surplus.map(({ id }) => id);
    await this.#db.transaction((tx) => deleteUploads(tx, and(isWaiting, anyOf(uploads.id, ids))));
  }
}

function isUnused(id: string, ownerId: string): SQL | undefined {
  return and(
    eq(uploads.id, id),
    eq(uploads.ownerId, ownerId),
    isNotNull(uploads.sizeBytes),
    gt(uploads.expiresAt, new Date()),
  );
}

/** Gives an upload to a backtest. False if it is gone, or another backtest was first. */
export async function takeUpload(tx: Queryable, id: string, ownerId: string): Promise<boolean> {
  const taken = await tx
    .update(uploads)
    .set({ expiresAt: null })
    .where(isUnused(id, ownerId))
    .returning();
  return taken.length > 0;
}

/** The key goes too, so that chunks which Postgres has yet to vacuum cannot be read. */
export async function deleteUploads(tx: Queryable, condition: SQL | undefined): Promise<void> {
  const ids = (await tx.delete(uploads).where(condition).returning()).map(({ id }) => id);
  if (ids.length > 0) await tx.delete(dataKeys).where(anyOf(dataKeys.id, ids));
}

async function* inChunks(
  bytes: AsyncIterable<Uint8Array>,
  maxBytes: number,
): AsyncGenerator<Buffer> {
  let pieces: Uint8Array[] = [];
  let [total, given] = [0, 0];
  for await (const piece of bytes) {
    total += piece.length;
    if (total > maxBytes) throw new UploadTooLarge(maxBytes);
    pieces.push(piece);
    if (total - given < CHUNK_BYTES) continue;
    yield Buffer.concat(pieces);
    [pieces, given] = [[], total];
  }
  if (total > given) yield Buffer.concat(pieces);
}
