import type { Queryable } from '@lendgraph/db';
import { type SQLWrapper, sql } from 'drizzle-orm';

/** How many rows a query gives. Postgres reads no more than `upTo` of them. */
export async function countRows(
  db: Queryable,
  rows: SQLWrapper,
  upTo: number | null,
): Promise<number> {
  const [row] = await db.execute<{ total: number }>(
    sql`select count(*)::int as total from (${rows.getSQL()} limit ${upTo}) as found`,
  );
  return row?.total ?? 0;
}
