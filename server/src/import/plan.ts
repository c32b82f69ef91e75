import type { FieldDefinition } from '../policy/index.ts';
import type { Match } from './columns.ts';
import { hashBytes } from './file.ts';
import { mapFile, type OpenedFile } from './mapping/open-mapped.ts';
import type { RowResult } from './results.ts';
import { readRows } from './rows.ts';
import { importKey, type Submit, submitRows } from './submit.ts';
import type { ByteSource } from './table.ts';

export interface Product {
  key: string;
  currency: string | null;
  fields: FieldDefinition[];
}

/** An import whose whole file has been read once, and of which nothing is submitted yet. */
export interface Plan {
  mapping: Match;
  rowCount: number;
  warnings: string[];
  /** Submits the rows after the first `rowsDone`. */
  run(submit: Submit, rowsDone?: number): AsyncIterable<RowResult[]>;
}

/** The one way from a file to results, for the command and the server alike. */
export async function planImport(
  bytes: ByteSource,
  file: OpenedFile,
  product: Product,
): Promise<Plan> {
  const { table, options } = file;
  const mapping = mapFile(file, product.fields);
  const { columns } = mapping;
  const rows = await readRows(table, columns, { ...options, currency: product.currency });
  const key = importKey(await hashBytes(bytes), product.key, columns, table.workbook?.sheet);
  const headerOf = new Map(columns.map(({ field, header }) => [field.name, header || undefined]));

  async function* rowsAfter(rowsDone: number) {
    let seen = 0;
    for await (const batch of rows.batches()) {
      yield batch.slice(Math.max(0, rowsDone - seen));
      seen += batch.length;
    }
  }
  async function* run(submit: Submit, rowsDone = 0) {
    for await (const results of submitRows(rowsAfter(rowsDone), key, submit)) {
      // The server's own refusals name a field, and know nothing of columns.
      for (const fault of results.flatMap(({ faults }) => faults))
        fault.column = headerOf.get(fault.field);
      yield results;
    }
  }
  return { mapping, rowCount: rows.count, warnings: [...table.warnings, ...mapping.warnings], run };
}
