import { type Column, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';

// Many rows travel as one JSON parameter. Drizzle's own multi-row insert builds a parameter per
// value, which is slow for a large batch and stops at Postgres' limit of 65,535.

interface Rows {
  columns: SQL[];
  source: SQL;
}

function toJsonValue(value: unknown): unknown {
  return Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : value;
}

/** The first row says which columns are given. */
function toRows(table: PgTable, rows: Record<string, unknown>[]): Rows {
  const given = Object.entries<Column>(getTableColumns(table)).filter(
    ([property]) => rows[0]?.[property] !== undefined,
  );
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {};
    for (const [property, column] of given) record[column.name] = toJsonValue(row[property]);
    return record;
  });
  return {
    columns: given.map(([, column]) => sql`${sql.identifier(column.name)}`),
    source: sql`json_populate_recordset(null::${table}, ${JSON.stringify(records)}::json)`,
  };
}

/** An insert of at least one row, to which `on conflict` or `returning` can be appended. */
export function insertAll<Table extends PgTable>(table: Table, rows: Table['$inferInsert'][]): SQL {
  const { columns, source } = toRows(table, rows);
  const names = sql.join(columns, sql`, `);
  return sql`insert into ${table} (${names}) select ${names} from ${source}`;
}

/** An update of at least one row by `id`. An appended `and ...` sees the new values as `given`. */
export function updateAll<Table extends PgTable>(
  table: Table,
  rows: (Partial<Table['$inferSelect']> & { id: string })[],
): SQL {
  const { columns, source } = toRows(table, rows);
  const assignments = columns.map((column) => sql`${column} = given.${column}`);
  return sql`update ${table} set ${sql.join(assignments, sql`, `)}
    from ${source} as given where ${table}.id = given.id`;
}

/** Like `in (...)`, with one parameter however long the list is. */
export function anyOf(column: Column, values: readonly unknown[]): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}
