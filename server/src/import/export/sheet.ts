import { csvLine } from './csv.ts';

const MAX_WORKSHEET_ROWS = 1_048_576;

export type SheetFormat = 'csv' | 'xlsx';

/** Rows in batches, the header first. */
export type SheetRows = AsyncIterable<(string | number)[][]>;

/** Why so many rows, under a header, cannot be written in this format. Null if they can. */
export function formatProblem(format: SheetFormat, rowCount: number): string | null {
  const isTooLong = format === 'xlsx' && rowCount >= MAX_WORKSHEET_ROWS;
  return isTooLong ? 'A worksheet cannot hold so many rows. Take the results as CSV.' : null;
}

/** A spreadsheet's bytes, made as they are read. No text in it can run as a formula. */
export async function* sheetBytes(
  format: SheetFormat,
  rows: SheetRows,
): AsyncGenerator<Uint8Array> {
  if (format === 'xlsx') {
    const { xlsxBytes } = await import('./xlsx.ts');
    return yield* xlsxBytes(rows);
  }
  for await (const batch of rows)
    yield Buffer.from(batch.map((row) => csvLine(row.map(String))).join(''));
}
