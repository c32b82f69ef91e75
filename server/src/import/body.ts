import { type Column, simplify } from './columns.ts';
import type { Table, TableRecord } from './table.ts';

const NUMBER = /^[\d.,]+$/;

/**
 * A table's records without the headers that paged reports and joined files repeat. Under a
 * header that has other columns, the records are faults: their cells would go to the wrong fields.
 */
export async function* bodyOf(
  { headers, batches }: Table,
  columns: Column[],
): AsyncGenerator<TableRecord[]> {
  const names = headers.map(simplify);
  const places = columns.flatMap(({ index }) => (index < 0 ? [] : index));
  const wanted = new Set(places.map((at) => names[at]));
  const isRepeat = (cells: string[]) =>
    names.every((name, at) => name === simplify(cells[at] ?? ''));
  function isOtherHeader(cells: string[]): boolean {
    if (cells.some((cell) => NUMBER.test(cell))) return false;
    const own = cells.map(simplify);
    const isHeader = wanted.intersection(new Set(own)).size >= Math.max(2, wanted.size / 2);
    return isHeader && places.some((at) => own[at] !== names[at]);
  }

  let isFirst = true;
  let otherLine: number | null = null;
  function keep(record: TableRecord): TableRecord | [] {
    if ('fault' in record) return record;
    // Right under the header, such a row is its second line, as of labels under keys.
    const canStartTable = !isFirst;
    isFirst = false;
    if (isRepeat(record.cells)) otherLine = null;
    else if (canStartTable && isOtherHeader(record.cells)) otherLine = record.line;
    else if (otherLine === null) return record;
    else {
      const fault = `The header on line ${otherLine} has other columns than the first. Put its rows in a file of their own.`;
      return { line: record.line, fault };
    }
    return [];
  }
  for await (const records of batches()) yield records.flatMap(keep);
}
