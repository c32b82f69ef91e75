import { sql } from 'drizzle-orm';

/** Every row of every table, as text. A `bytea` shows in hex. */
export async function everythingStored(db) {
  const tables = await db.execute(
    sql`select format('%I.%I', schemaname, tablename) as name from pg_tables
        where schemaname not in ('pg_catalog', 'information_schema')`,
  );
  let stored = '';
  for (const { name } of tables) {
    stored += JSON.stringify(await db.execute(sql.raw(`select it::text from ${name} as it`)));
  }
  return stored;
}
