import postgres from 'postgres';
import { checkServer } from '../check-server.ts';
import { ownTableNames } from '../migration-files.ts';

export interface Table {
  name: string;
  columns: string[];
}

export interface WrappedKey {
  name: string;
  wrapped: Buffer;
}

/** One transaction that may take hours, and reads and writes values the same on every server. */
export async function inLongTransaction<T>(
  url: string,
  mode: string,
  work: (sql: postgres.TransactionSql) => Promise<T>,
): Promise<T> {
  const client = postgres(url, {
    max: 1,
    connect_timeout: 10,
    max_lifetime: null,
    onnotice: () => {},
    connection: {
      application_name: 'lendgraph',
      DateStyle: 'ISO',
      TimeZone: 'UTC',
      extra_float_digits: 3,
      // As text, because the driver leaves out a 0.
      ...Object.fromEntries(
        ['statement_timeout', 'idle_in_transaction_session_timeout'].map((name) => [name, '0']),
      ),
    },
  });
  try {
    await checkServer(client, url);
    const { result } = await client.begin(mode, async (sql) => ({ result: await work(sql) }));
    return result;
  } finally {
    await client.end({ timeout: 5 });
  }
}

/** Lendgraph's tables that the database has, by name. */
export async function findTables(sql: postgres.TransactionSql): Promise<Table[]> {
  const rows = await sql<Table[]>`
    select relname::text as name, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = 'public'::regnamespace and relkind = 'r'
      and relname = any(${ownTableNames()}::text[]) and attnum > 0 and not attisdropped
    group by relname order by relname`;
  return [...rows];
}

export async function wrappedKeys(sql: postgres.TransactionSql): Promise<WrappedKey[]> {
  return [...(await sql<WrappedKey[]>`select name, wrapped from system_keys`)];
}
