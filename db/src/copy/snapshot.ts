import type { Readable } from 'node:stream';
import { DatabaseSetupError } from '../check-server.ts';
import { countMigrations } from '../migrate.ts';
import {
  findTables,
  inLongTransaction,
  type Table,
  type WrappedKey,
  wrappedKeys,
} from './session.ts';

export interface Snapshot {
  migrations: number;
  tables: Table[];
  keys: WrappedKey[];
  /** The rows in COPY's text format. Read one table to its end before the next. */
  rowsOf(table: Table): Promise<Readable>;
}

/** The database as it stands at one moment, while servers go on writing. It migrates nothing. */
export function withSnapshot<T>(url: string, use: (snapshot: Snapshot) => Promise<T>): Promise<T> {
  return inLongTransaction(url, 'isolation level repeatable read read only', async (sql) => {
    const migrations = await countMigrations(sql);
    if (migrations === 0) throw new DatabaseSetupError('Lendgraph has never used this database.');
    return use({
      migrations,
      tables: await findTables(sql),
      keys: await wrappedKeys(sql),
      rowsOf: ({ name, columns }) => sql`copy ${sql(name)} (${sql(columns)}) to stdout`.readable(),
    });
  });
}
