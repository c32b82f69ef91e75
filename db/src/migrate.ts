import { fileURLToPath } from 'node:url';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { drizzle } from 'drizzle-orm/postgres-js';
import { migrate } from 'drizzle-orm/postgres-js/migrator';
import postgres from 'postgres';
import { hasOwnSession, isPoolerRefusal, POOLER_MESSAGE } from './pooler.ts';

const MIGRATIONS = { migrationsFolder: fileURLToPath(new URL('../migrations', import.meta.url)) };
const START_LOCK = 'lendgraph.start';
const OLDEST_POSTGRES = 15;
/** A server that freezes while starting keeps the others waiting for no longer than this. */
const LOCK_TIMEOUT_MS = 60_000;

/** The database cannot be used. The message is for the operator. */
export class DatabaseSetupError extends Error {}

/** Migrates, then runs `prepare`, while every other starting server waits its turn. */
export async function migrateThen<T>(url: string, prepare: () => Promise<T>): Promise<T> {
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
    await migrate(drizzle(client), MIGRATIONS);
    await refuseNewerDatabase(client);
    return await prepare();
  } finally {
    await Promise.all([client.end({ timeout: 5 }), witness.end({ timeout: 5 })]);
  }
}

async function checkServer(client: postgres.Sql, url: string): Promise<void> {
  const [server] = await client<{ major: number; encoding: string }[]>`
    select current_setting('server_version_num')::int / 10000 as major,
           current_setting('server_encoding') as encoding`.catch((error: NodeJS.ErrnoException) => {
    if (isPoolerRefusal(error)) throw new DatabaseSetupError(POOLER_MESSAGE);
    const { host, pathname } = new URL(url);
    throw new DatabaseSetupError(
      `Cannot connect to Postgres at ${host}${pathname}: ${error.message || error.code}`,
    );
  });
  if (!server || server.major < OLDEST_POSTGRES) {
    throw new DatabaseSetupError(
      `Postgres ${server?.major} is too old. Lendgraph needs ${OLDEST_POSTGRES} or later.`,
    );
  }
  if (server.encoding !== 'UTF8') {
    throw new DatabaseSetupError(
      `The database's encoding is ${server.encoding}. Lendgraph needs one created with UTF8.`,
    );
  }
}

async function refuseNewerDatabase(client: postgres.Sql): Promise<void> {
  const applied = await client`select 1 from drizzle.__drizzle_migrations`;
  if (applied.length > readMigrationFiles(MIGRATIONS).length) {
    throw new DatabaseSetupError(
      'A newer version of Lendgraph has migrated this database. Start that version or a later one.',
    );
  }
}
