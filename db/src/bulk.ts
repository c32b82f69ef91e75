import { type Column, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';

// Many rows travel as one JSON parameter. Drizzle's own multi-row insert builds a parameter per
// value, which is slow for a large batch and stops at Postgres' limit of 65,535.

interface Rows {
  /** Quoted. */
  columns: string[];
  source: SQL;
}

/** The first row says which columns are given. */
function toRows(table: PgTable, rows: Record<string, unknown>[]): Rows {
  const given = Object.entries<Column>(getTableColumns(table))
    .filter(([property]) => rows[0]?.[property] !== undefined)
    .map(([property, { name }]) => ({ property, name }));
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {};
    for (const { property, name } of given) {
      const value = row[property];
      record[name] = Buffer.isBuffer(value) ? `\\x${value.toString('hex')}` : value;
    }
    return record;
  });
  return {
    columns: given.map(({ name }) => `"${name}"`),
    source: sql`json_populate_recordset(null::${table}, ${JSON.stringify(records)}::json)`,
  };
}

/** An insert of at least one row, to which `on conflict` or `returning` can be appended. */
export function insertAll<Table extends PgTable>(table: Table, rows: Table['$inferInsert'][]): SQL {
  const { columns, source } = toRows(table, rows);
  const names = sql.raw(columns.join(', '));
  return sql`insert into ${table} (${names}) select ${names} from ${source}`;
}

/** An update of at least one row by `id`. An appended `and ...` sees the new values as `given`. */
export function updateAll<Table extends PgTable>(
  table: Table,
  rows: (Partial<Table['$inferSelect']> & { id: string })[],
): SQL {
  const { columns, source } = toRows(table, rows);
  const assignments = sql.raw(columns.map((column) => `${column} = given.${column}`).join(', '));
  return sql`update ${table} set ${assignments}
    from ${source} as given where ${table}.id = given.id`;
}

/** Several writes as one statement. None sees another's rows, but foreign keys do. */
export function together(writes: SQL[]): SQL {
  const parts = writes.map((write, index) => sql`${sql.raw(`write${index}`)} as (${write})`);
  return sql`with ${sql.join(parts, sql`, `)} select`;
}

/** Like `in (...)`, with one parameter however long the list is. */
export function anyOf(column: Column, values: readonly unknown[]): SQL {
  return sql`${column} = any(${sql.param(values)})`;
}
