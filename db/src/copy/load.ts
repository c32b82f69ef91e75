import type { Writable } from 'node:stream';
import type postgres from 'postgres';
import { DatabaseSetupError } from '../check-server.ts';
import { countMigrations, START_LOCK } from '../migrate.ts';
import { knownMigrations } from '../migration-files.ts';
import {
  findTables,
  inLongTransaction,
  type Table,
  type WrappedKey,
  wrappedKeys,
} from './session.ts';

type Sql = postgres.TransactionSql;

export interface Loading {
  /** The tables that the migrations made. */
  tables: Table[];
  /** Takes rows in COPY's text format. End one table before the next. */
  rowsInto(table: Table): Promise<Writable>;
  keys(): Promise<WrappedKey[]>;
}

/** Gives an empty database its first `migrations` and has `fill` load it: all of that, or nothing. */
export function loadEmptyDatabase(
  url: string,
  migrations: number,
  fill: (loading: Loading) => Promise<void>,
): Promise<void> {
  return inLongTransaction(url, 'read write', async (sql) => {
    await sql`select pg_advisory_xact_lock(hashtext(${START_LOCK}))`;
    if ((await countMigrations(sql)) > 0 || (await findTables(sql)).length > 0) {
      throw new DatabaseSetupError(
        'This database is in use already, and a restore never overwrites one. Set DATABASE_URL to ' +
          'an empty database, or DATA_DIR to a new folder.',
      );
    }
    await applyFirst(sql, migrations);
    const tables = await findTables(sql);
    await withoutForeignKeys(sql, tables, () =>
      fill({
        tables,
        rowsInto: ({ name, columns }) =>
          sql`copy ${sql(name)} (${sql(columns)}) from stdin`.writable(),
        keys: () => wrappedKeys(sql),
      }),
    );
    for (const table of tables) {
      await continueSequences(sql, table);
      await sql`analyze ${sql(table.name)}`;
    }
  });
}

/** Drizzle's migrator applies all or none, so this keeps its ledger for it. */
async function applyFirst(sql: Sql, count: number): Promise<void> {
  const known = knownMigrations();
  if (count > known.length) {
    throw new DatabaseSetupError(
      'A newer version of Lendgraph made this backup. Restore it with that version or a later one.',
    );
  }
  await sql`create schema if not exists drizzle`;
  await sql`create table if not exists drizzle.__drizzle_migrations
    (id serial primary key, hash text not null, created_at bigint)`;
  for (const { sql: statements, hash, folderMillis } of known.slice(0, count)) {
    for (const statement of statements) await sql.unsafe(statement);
    await sql`insert into drizzle.__drizzle_migrations (hash, created_at)
      values (${hash}, ${folderMillis})`;
  }
}

/** So that tables load in any order. Adding the keys again checks every row. */
async function withoutForeignKeys(sql: Sql, tables: Table[], work: () => Promise<void>) {
  const keys = await sql<{ owner: string; name: string; definition: string }[]>`
    select relname as owner, conname as name, pg_get_constraintdef(pg_constraint.oid) as definition
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where contype = 'f' and relnamespace = 'public'::regnamespace
      and relname = any(${tables.map(({ name }) => name)}::text[])`;
  for (const { owner, name } of keys) {
    await sql`alter table ${sql(owner)} drop constraint ${sql(name)}`;
  }
  await work();
  for (const { owner, name, definition } of keys) {
    await sql`alter table ${sql(owner)} add constraint ${sql(name)} ${sql.unsafe(definition)}`;
  }
}

async function continueSequences(sql: Sql, { name, columns }: Table): Promise<void> {
  const counted = await sql<{ counter: string; sequence: string }[]>`
    select counter, sequence
    from unnest(${columns}::text[]) as counter, pg_get_serial_sequence(${name}, counter) as sequence
    where sequence is not null`;
  for (const { counter, sequence } of counted) {
    await sql`select setval(${sequence}::text::regclass, max(${sql(counter)})) from ${sql(name)}`;
  }
}
