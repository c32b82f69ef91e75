import { dataKeys, importMappings as mappings } from '@lendgraph/db';
import { and, asc, eq, isNull, type SQL, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf, confinedTo, type Viewer } from '../../access/viewer.ts';
import { appendEvent } from '../../audit/append.ts';
import { accepted, type Result, refused } from '../../support/errors.ts';
import type { Store } from '../jobs/store.ts';
import type { ReadingOptions } from '../options.ts';

export const MAX_MAPPINGS = 200;

export interface SavedMapping extends Omit<typeof mappings.$inferSelect, 'options'> {
  options: ReadingOptions;
}

/** Staff share theirs, and a partner has its own. */
function isVisibleTo(viewer: Viewer): SQL {
  const partnerId = confinedTo(viewer);
  return partnerId ? eq(mappings.partnerId, partnerId) : isNull(mappings.partnerId);
}

export async function listMappings({ db, vault }: Store, viewer: Viewer): Promise<SavedMapping[]> {
  const rows = await db
    .select()
    .from(mappings)
    .where(isVisibleTo(viewer))
    .orderBy(asc(mappings.name));
  const keys = await vault.loadDataKeys(
    db,
    rows.map(({ id }) => id),
  );
  return rows.flatMap((row) => {
    const key = keys.find(({ id }) => id === row.id);
    return key ? { ...row, options: key.decryptJson<ReadingOptions>('options', row.options) } : [];
  });
}

/** It takes the place of one of the same name. */
export function storeMapping(
  { db, vault }: Store,
  { name, productKey, options }: Pick<SavedMapping, 'name' | 'productKey' | 'options'>,
  caller: Caller,
): Promise<Result<SavedMapping>> {
  const partnerId = confinedTo(caller);
  return db.transaction(async (tx) => {
    // One save at a time for each owner, so that neither a name nor the limit is raced for.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`mappings ${partnerId}`}))`);
    const replaced = await remove(tx, and(isVisibleTo(caller), eq(mappings.name, name)));
    if ((await tx.$count(mappings, isVisibleTo(caller))) >= MAX_MAPPINGS) {
      return refused('NOT_ALLOWED', null, `${MAX_MAPPINGS} mappings are saved. Delete one first.`);
    }
    const id = replaced?.id ?? newId();
    const dataKey = vault.newDataKey(id);
    const row = { id, partnerId, name, productKey, savedAt: new Date() };
    await vault.storeDataKeys(tx, [dataKey]);
    await tx
      .insert(mappings)
      .values({ ...row, options: dataKey.key.encryptJson('options', options) });
    const data = { mapping: id, product: productKey };
    await appendEvent(tx, { type: 'import.mapping_saved', cause: causeOf(caller), data });
    return accepted({ ...row, options });
  });
}

export function deleteMapping({ db }: Store, id: string, caller: Caller): Promise<Result<null>> {
  return db.transaction(async (tx) => {
    const row = await remove(tx, and(isVisibleTo(caller), eq(mappings.id, id)));
    if (!row) return refused('NOT_FOUND', null, 'There is no saved mapping with this id.');
    const data = { mapping: id, product: row.productKey };
    await appendEvent(tx, { type: 'import.mapping_deleted', cause: causeOf(caller), data });
    return accepted(null);
  });
}

async function remove(tx: Store['db'], condition: SQL | undefined) {
  const [row] = await tx.delete(mappings).where(condition).returning();
  if (row) await tx.delete(dataKeys).where(eq(dataKeys.id, row.id));
  return row;
}
