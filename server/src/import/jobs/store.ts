import { anyOf, dataKeys, importResults, imports, type Queryable, uploads } from '@lendgraph/db';
import { and, asc, eq, gt, isNull, lt, type SQL } from 'drizzle-orm';
import type { Caller } from '../../access/viewer.ts';
import { appendEvent } from '../../audit/append.ts';
import type { Cause } from '../../audit/events.ts';
import type { DataKey } from '../../keys/data-key.ts';
import type { Vault } from '../../keys/vault.ts';
import { newestFirst, type TimePosition } from '../../support/newest-first.ts';
import type { PageRequest } from '../../support/page.ts';
import type { ReadingOptions } from '../options.ts';
import type { KeptResult, RowResult } from '../results.ts';
import type { RowFault } from '../rows.ts';
import { isHeld, type Lease } from './leases.ts';
import { deleteUploads, releaseUpload } from './uploads.ts';

export const KEPT_MS = 7 * 86_400_000;
const BATCHES_PER_PAGE = 20;

export interface ImportRequest {
  fileName: string;
  options: ReadingOptions;
  caller: Omit<Caller, 'principal' | 'sessionId'>;
}

export interface Tally {
  counts: Record<RowResult['result'], number>;
  /** The first few. */
  faults: RowFault[];
  warnings: string[];
  error: string | null;
}

type Row = typeof imports.$inferSelect;

export interface Import extends Omit<Row, 'request' | 'tally'> {
  key: DataKey;
  request: ImportRequest;
  tally: Tally;
}

export interface Store {
  db: Queryable;
  vault: Vault;
}

export const isOpen = isNull(imports.endedAt);

async function opened({ db, vault }: Store, rows: Row[]): Promise<Import[]> {
  const keys = await vault.loadDataKeys(
    db,
    rows.map(({ id }) => id),
  );
  return rows.flatMap((row) => {
    const key = keys.find(({ id }) => id === row.id);
    if (!key) return [];
    const request = key.decryptJson<ImportRequest>('request', row.request);
    return { ...row, key, request, tally: key.decryptJson<Tally>('tally', row.tally) };
  });
}

/** With `ownerId`, only if it is theirs. */
export async function findImport(
  store: Store,
  id: string,
  ownerId?: string,
): Promise<Import | null> {
  const isOwn = ownerId === undefined ? undefined : eq(imports.createdBy, ownerId);
  const rows = await store.db
    .select()
    .from(imports)
    .where(and(eq(imports.id, id), isOwn));
  return (await opened(store, rows))[0] ?? null;
}

export async function listImports(store: Store, ownerId: string, page: PageRequest<TimePosition>) {
  const { range, order } = newestFirst(imports, page);
  const rows = await store.db
    .select()
    .from(imports)
    .where(and(eq(imports.createdBy, ownerId), range))
    .orderBy(...order)
    .limit(page.limit);
  return opened(store, rows);
}

export function countImports(db: Queryable, ownerId: string, condition?: SQL): Promise<number> {
  return db.$count(imports, and(eq(imports.createdBy, ownerId), condition));
}

/** Stores a batch's results with the job's counts. False if the job is no longer this server's. */
export function saveProgress(db: Queryable, lease: Lease, job: Import, results: KeptResult[]) {
  const { id, key, rowsDone, rowsTotal, tally } = job;
  return db.transaction(async (tx) => {
    const held = await tx
      .update(imports)
      // Only attempts that get nowhere count against a job.
      .set({
        rowsDone,
        rowsTotal,
        tally: key.encryptJson('tally', tally),
        attempts: results[0] && 1,
      })
      .where(isHeld(imports, lease))
      .returning({ id: imports.id });
    if (held.length === 0 || results.length === 0) return held.length > 0;
    const rowsBefore = rowsDone - results.length;
    const encrypted = key.encryptJson(`results ${rowsBefore}`, results);
    await tx.insert(importResults).values({ importId: id, rowsBefore, encrypted });
    return true;
  });
}

export async function* resultsOf(db: Queryable, { id, key }: Import): AsyncGenerator<KeptResult[]> {
  for (let after: number | undefined = -1; after !== undefined; ) {
    const page: (typeof importResults.$inferSelect)[] = await db
      .select()
      .from(importResults)
      .where(and(eq(importResults.importId, id), gt(importResults.rowsBefore, after)))
      .orderBy(asc(importResults.rowsBefore))
      .limit(BATCHES_PER_PAGE);
    for (const it of page) yield key.decryptJson(`results ${it.rowsBefore}`, it.encrypted);
    after = page.at(-1)?.rowsBefore;
  }
}

/** Every ending comes through here, so that no file outlives its import. False if it had ended. */
export function endImport(
  db: Queryable,
  { id, key }: Import,
  condition: SQL,
  { status, error = null, cause }: { status: Row['status']; error?: string | null; cause: Cause },
): Promise<boolean> {
  return db.transaction(async (tx) => {
    const isThis = eq(imports.id, id);
    const [row] = await tx.select().from(imports).where(and(isThis, condition)).for('update');
    if (!row) return false;
    const tally = { ...key.decryptJson<Tally>('tally', row.tally), error };
    const ending = { status, leaseId: null, leaseUntil: null, endedAt: new Date() };
    await tx
      .update(imports)
      .set({ ...ending, tally: key.encryptJson('tally', tally) })
      .where(isThis);
    // A dry run gives the file back, for the import that follows it.
    if (row.isDryRun) await releaseUpload(tx, row.uploadId);
    else await deleteUploads(tx, eq(uploads.id, row.uploadId));
    const data = {
      import: id,
      product: row.productKey,
      dryRun: row.isDryRun,
      status,
      ...tally.counts,
    };
    await appendEvent(tx, { type: 'import.ended', cause, data });
    return true;
  });
}

export async function deleteOldImports(db: Queryable): Promise<void> {
  await db.transaction(async (tx) => {
    const isOld = lt(imports.endedAt, new Date(Date.now() - KEPT_MS));
    const old = await tx.delete(imports).where(isOld).returning({ id: imports.id });
    if (old.length > 0)
      await tx.delete(dataKeys).where(
        anyOf(
          dataKeys.id,
          old.map(({ id }) => id),
        ),
      );
  });
}
