import type { Queryable } from '@lendgraph/db';
import { type SQL, sql } from 'drizzle-orm';

/** All that lists, the queue and the overview read, in the order of their foreign keys. */
const TABLES = ['data_keys', 'applications', 'runs', 'cases', 'monitoring_counts'];
const IDS = ['id', 'run_id', 'application_id', 'data_key_id'];
const TIMES = ['created_at', 'updated_at', 'decided_at', 'bucket'];

function copyOf(name: string): SQL {
  const column = sql`${sql.identifier(name)}`;
  if (IDS.includes(name)) return sql`overlay(${column}::text placing copy::text from 1)::uuid`;
  return TIMES.includes(name) ? sql`${column} - copy * interval '48 hours'` : column;
}

/** Repeats what is stored on earlier days, under new ids. The audit log is not copied. */
export async function copyHistory(db: Queryable, copies: number): Promise<void> {
  for (const table of TABLES) {
    const columns = await db.execute<{ name: string }>(sql`
      select column_name as name from information_schema.columns
      where table_schema = 'public' and table_name = ${table} order by ordinal_position`);
    const values = sql.join(
      columns.map(({ name }) => copyOf(name)),
      sql`, `,
    );
    await db.execute(sql`
      insert into ${sql.identifier(table)}
      select ${values} from generate_series(${copies}::int, 1, -1) as copy, ${sql.identifier(table)}`);
  }
}

/** What autovacuum would have done over the days that such a history takes. */
export async function vacuum(db: Queryable): Promise<void> {
  await db.execute(sql`vacuum analyze`);
  await db.execute(sql`checkpoint`);
}
