import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import postgres from 'postgres';
import { checkServer, DatabaseSetupError } from './check-server.ts';
import { knownMigrations, MIGRATIONS } from './migration-files.ts';
import { hasOwnSession, POOLER_MESSAGE } from './pooler.ts';

export const START_LOCK = 'lendgraph.start';
/** A server that freezes while starting keeps the others waiting for no longer than this. */
const LOCK_TIMEOUT_MS = 60_000;

export interface Migrated {
  /** How many migrations this call applied. */
  applied: number;
  /** How many the database has now. */
  total: number;
}

/** Migrates, then runs `prepare`, while every other starting server waits its turn. */
export async function migrateThen<T>(
  url: string,
  prepare: (migrated: Migrated) => Promise<T>,
): Promise<T> {
  const options = {
    max: 1,
    connect_timeout: 10,
    onnotice: () => {},
    connection: { idle_in_transaction_session_timeout: LOCK_TIMEOUT_MS },
  };
  const [client, witness] = [postgres(url, options), postgres(url, options)];
  try {
    await checkServer(client, url);
    if (!(await hasOwnSession(client, witness))) throw new DatabaseSetupError(POOLER_MESSAGE);
    await client`select set_config('idle_session_timeout', ${String(LOCK_TIMEOUT_MS)}, false)`;
    await client`select pg_advisory_lock(hashtext(${START_LOCK}))`;
    const before = await countMigrations(client);
    await migrate(drizzle(client), MIGRATIONS);
    const total = await countMigrations(client);
    return await prepare({ applied: total - before, total });
  } finally {
    await Promise.all([client.end({ timeout: 5 }), witness.end({ timeout: 5 })]);
  }
}

/** How many migrations the database has had. It refuses one that has had more than we know. */
export async function countMigrations(sql: postgres.ISql): Promise<number> {
  const [ledger] = await sql`select to_regclass('drizzle.__drizzle_migrations') as name`;
  if (!ledger?.name) return 0;
  const { length } = await sql`select 1 from drizzle.__drizzle_migrations`;
  if (length <= knownMigrations().length) return length;
  throw new DatabaseSetupError(
    'A newer version of Lendgraph has migrated this database. Start that version or a later one.',
  );
}
