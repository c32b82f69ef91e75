import type postgres from 'postgres';

export const POOLER_MESSAGE =
  'DATABASE_URL leads to a connection pooler, such as PgBouncer, that does not give Lendgraph ' +
  'sessions of its own. It needs them for LISTEN, for its locks and for their time limits. Set ' +
  "DATABASE_URL to Postgres' direct address: Lendgraph has a pool of its own.";

/** How PgBouncer answers a connection that asks for a time limit. */
export function isPoolerRefusal({ message }: Error): boolean {
  return /unsupported startup parameter/i.test(message);
}

async function backendOf(client: postgres.Sql | postgres.TransactionSql): Promise<unknown> {
  const [row] = await client.unsafe('select pg_backend_pid() as pid');
  return row?.pid;
}

/**
 * Whether a client's session is its own, and has the time limit that it asked for. A pooler in
 * transaction mode gives a second client the first one's backend, or the first client another.
 */
export async function hasOwnSession(first: postgres.Sql, second: postgres.Sql): Promise<boolean> {
  const [limit] = await first.unsafe(
    "select source from pg_settings where name = 'idle_in_transaction_session_timeout'",
  );
  if (limit?.source === 'default') return false;
  const own = await backendOf(first);
  const isKept = await second.begin(
    async (tx) => (await backendOf(tx)) !== own && (await backendOf(first)) === own,
  );
  return isKept && (await backendOf(first)) === own;
}
