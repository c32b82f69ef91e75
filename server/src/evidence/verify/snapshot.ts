import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';

const SNAPSHOT = { isolationLevel: 'repeatable read', accessMode: 'read only' } as const;

type Reader<Value> = (tx: Queryable) => Promise<Value>;

/**
 * Runs two readers on one moment of the database, so that a busy server causes no false alarm. It
 * blocks no writer. Each has its own connection: one works while the other waits for Postgres.
 */
export async function inOneSnapshot<Value>(
  db: Queryable,
  first: Reader<Value>,
  second: Reader<void>,
): Promise<Value> {
  let beside: Promise<void> | undefined;
  try {
    return await db.transaction(async (tx) => {
      const [row] = await tx.execute<{ id: string }>(sql`select pg_export_snapshot() as id`);
      const joined = Promise.withResolvers<void>();
      beside = db.transaction(async (other) => {
        await other.execute(sql`set transaction snapshot ${row?.id}`.inlineParams());
        joined.resolve();
        await second(other);
      }, SNAPSHOT);
      beside.catch(joined.reject);
      await joined.promise;
      return first(tx);
    }, SNAPSHOT);
  } finally {
    // Not awaited inside, where the idle transaction would time out.
    await beside;
  }
}
