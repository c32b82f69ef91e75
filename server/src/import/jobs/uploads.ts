import { anyOf, uploadChunks as chunks, dataKeys, type Queryable, uploads } from '@lendgraph/db';
import { and, desc, eq, gt, isNotNull, lt, type SQL } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import type { Vault } from '../../keys/vault.ts';
import { OperatorError, refused, UploadTooLarge } from '../../support/errors.ts';
import { chunkedSource, startOf } from '../bytes.ts';
import { isZip } from '../open-table.ts';
import type { ReadingOptions } from '../options.ts';
import type { ByteSource } from '../table.ts';

export const MAX_UPLOAD_BYTES = 200_000_000;
export const CHUNK_BYTES = 256 * 1_024;
const HEAD_BYTES = 2_000_000;
const UNUSED_LIFETIME_MS = 3_600_000;
const UNUSED_PER_OWNER = 5;
const GONE = 'The uploaded file is gone. Upload it again.';

export const NO_SUCH_UPLOAD = refused(
  'NOT_FOUND',
  'file',
  'You have no unused upload with this id. Upload the file again.',
);

export interface UploadedFile<Options = ReadingOptions> {
  uploadId: string;
  options: Options;
}

export interface Upload {
  id: string;
  sizeBytes: number;
  expiresAt: Date;
}

const expiry = () => new Date(Date.now() + UNUSED_LIFETIME_MS);
const placeOf = (number: number) => `upload chunk ${number}`;

/** Files to import or to backtest on, kept in the database so that any server can read them. */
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
    const expiresAt = expiry();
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

  /** Enough of an upload for a preview. Null if this owner has no such upload. */
  async head(id: string, ownerId: string): Promise<ByteSource | null> {
    const isOwn = and(
      eq(uploads.id, id),
      eq(uploads.ownerId, ownerId),
      isNotNull(uploads.sizeBytes),
    );
    if ((await this.#db.$count(uploads, isOwn)) === 0) return null;
    const whole = await this.source(id);
    const start = await startOf(whole, HEAD_BYTES);
    if (isZip(start)) return whole;
    // Half a character at the cut would look like another encoding.
    const lastBreak = Math.max(
      start.lastIndexOf('\n'),
      start.lastIndexOf('\r'),
      start.lastIndexOf('}'),
    );
    const size = start.length === HEAD_BYTES && lastBreak > 0 ? lastBreak : start.length;
    return chunkedSource(size, size, async () => start);
  }

  /** Once `signal` aborts, reading on fails. */
  async source(id: string, signal?: AbortSignal): Promise<ByteSource> {
    const { sizeBytes, chunk } = await this.reader(id);
    return chunkedSource(sizeBytes, CHUNK_BYTES, (number) => {
      signal?.throwIfAborted();
      return chunk(number);
    });
  }

  async reader(id: string) {
    const [key] = await this.#vault.loadDataKeys(this.#db, [id]);
    const [upload] = await this.#db.select().from(uploads).where(eq(uploads.id, id));
    const chunk = async (number: number): Promise<Buffer> => {
      const isWanted = and(eq(chunks.uploadId, id), eq(chunks.number, number));
      const [found] = await this.#db.select().from(chunks).where(isWanted);
      if (!key || !found) throw new OperatorError(GONE);
      return key.decrypt(placeOf(number), found.encrypted);
    };
    if (!upload?.sizeBytes) throw new OperatorError(GONE);
    return { sizeBytes: upload.sizeBytes, chunk };
  }

  async deleteExpired(): Promise<void> {
    await this.#db.transaction((tx) => deleteUploads(tx, lt(uploads.expiresAt, new Date())));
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

/** Gives an upload to a job. False if it is gone, or another job was first. */
export async function takeUpload(tx: Queryable, id: string, ownerId: string): Promise<boolean> {
  const taken = await tx
    .update(uploads)
    .set({ expiresAt: null })
    .where(isUnused(id, ownerId))
    .returning();
  return taken.length > 0;
}

/** Takes an upload back from a job, for another to use. */
export async function releaseUpload(tx: Queryable, id: string): Promise<void> {
  await tx.update(uploads).set({ expiresAt: expiry() }).where(eq(uploads.id, id));
}

/** The key goes too, so that chunks which Postgres has yet to vacuum cannot be read. */
export async function deleteUploads(tx: Queryable, condition: SQL | undefined): Promise<void> {
  const ids = (await tx.delete(uploads).where(condition).returning()).map(({ id }) => id);
  if (ids.length > 0) await tx.delete(dataKeys).where(anyOf(dataKeys.id, ids));
}

/** All of one size but the last, so that a place in the file tells its chunk. */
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
    let rest = Buffer.concat(pieces);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) {
      yield rest.subarray(0, CHUNK_BYTES);
    }
    [pieces, given] = [[rest], total - rest.length];
  }
  if (total > given) yield Buffer.concat(pieces);
}
