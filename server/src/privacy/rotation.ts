import {
  dataKeys,
  type Queryable,
  SERVER_APPLICATION_NAME,
  systemKeys,
  updateAll,
} from '@lendgraph/db';
import { and, asc, eq, gt, isNotNull, sql } from 'drizzle-orm';
import { NIL } from 'uuid';
import { appendEvent } from '../audit/append.ts';
import { systemCause } from '../audit/events.ts';
import { encrypt } from '../keys/cipher.ts';
import type { Vault } from '../keys/vault.ts';
import { OperatorError } from '../support/errors.ts';

const BATCH_SIZE = 2_000;

export interface Rotation {
  dataKeys: number;
  /** Keys that the old master key did not open. They are left as they were. */
  damaged: number;
}

/** Wraps every key under the new master key, in one transaction. The keys themselves stay. */
export function rotateMasterKey(db: Queryable, vault: Vault, newKey: Buffer): Promise<Rotation> {
  return db.transaction(async (tx) => {
    // A server that starts meanwhile waits here for its keys, and then finds its own key wrong.
    await tx.execute(sql`lock table ${systemKeys}, ${dataKeys} in access exclusive mode`);
    await refuseWhileServing(tx);
    for (const [name, key] of Object.entries(vault.systemKeys)) {
      const wrapped = encrypt(newKey, name, key);
      await tx.update(systemKeys).set({ wrapped }).where(eq(systemKeys.name, name));
    }
    const rotation = { dataKeys: 0, damaged: 0 };
    for (let after: string | undefined = NIL; after; ) {
      const rows = await keysAfter(tx, after);
      const rewrapped = rows.flatMap(({ id, wrapped: old }) => {
        const wrapped = vault.rewrap(id, old, newKey);
        return wrapped ? { id, wrapped } : [];
      });
      if (rewrapped.length > 0) await tx.execute(updateAll(dataKeys, rewrapped));
      rotation.dataKeys += rewrapped.length;
      rotation.damaged += rows.length - rewrapped.length;
      after = rows.at(-1)?.id;
    }
    await appendEvent(tx, { type: 'master_key.rotated', cause: systemCause(), data: rotation });
    return rotation;
  });
}

function keysAfter(tx: Queryable, id: string): Promise<(typeof dataKeys.$inferSelect)[]> {
  return tx
    .select()
    .from(dataKeys)
    .where(and(gt(dataKeys.id, id), isNotNull(dataKeys.wrapped)))
    .orderBy(asc(dataKeys.id))
    .limit(BATCH_SIZE);
}

/** A running server would go on wrapping new keys under the old master key. */
async function refuseWhileServing(tx: Queryable): Promise<void> {
  const servers = await tx.execute(sql`select 1 from pg_stat_activity
    where datname = current_database() and application_name = ${SERVER_APPLICATION_NAME}`);
  if (servers.length > 0) {
    throw new OperatorError('A server is using this database. Stop every server, then try again.');
  }
}
