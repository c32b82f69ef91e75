import type { Column } from './columns.ts';
import type { Survey } from './survey.ts';
import type { Table } from './table.ts';

const TOTAL = /^(grand |sub-?)?totals?:?$/i;
/** These count only where an id or a name belongs: elsewhere "average" may be a rating. */
const SUMMARY =
  /^(totals? (\(.*\)|loans|applications|amount|rows)|sum|summe|gesamt|average|avg|mean):?$/i;

/** Whether an amount and the cell after it look like `12,500` without its quotes. */
export function hasSplitAmount(cells: string[], columns: Column[]): boolean {
  return columns.some(
    ({ field, index }) =>
      field.type === 'money' &&
      /^\D{0,4}[1-9]\d{0,2}$/.test(cells[index] ?? '') &&
      /^\d{3}(\.\d+)?$/.test(cells[index + 1] ?? ''),
  );
}

function isSummary(cells: string[], columns: Column[]): boolean {
  const at = cells.findIndex(Boolean);
  const first = cells[at] ?? '';
  if (TOTAL.test(first)) return true;
  return SUMMARY.test(first) && columns.some((it) => it.index === at && it.field.type === 'text');
}

/** Why a row's cells cannot be taken for an application's. Null if they can. */
export function shapeFault(
  cells: string[],
  { headers, delimiter }: Table,
  columns: Column[],
  { usualWidth, areUsualRowsSplit }: Survey,
): string | null {
  if (isSummary(cells, columns)) return 'The row is a total, not an application.';
  const named = headers.findLastIndex(Boolean) + 1;
  const overflows = cells.length > named && cells.slice(named).some(Boolean);
  // A blank last column hides a shift, by making the row look as if it ended in a delimiter.
  const mayBeShifted = overflows || (cells.length > headers.length && areUsualRowsSplit);
  const isSplit = delimiter === ',' && mayBeShifted && hasSplitAmount(cells, columns);
  if (cells.length === headers.length && !isSplit) return null;
  // A delimiter that ends most rows is a habit. On one row, it is a sign that cells have shifted.
  if (cells.length >= named && !overflows && !isSplit && cells.length === usualWidth) return null;
  const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
  const fix =
    cells.length > named && cells.length >= headers.length
      ? 'Put quotes around any value that contains the delimiter.'
      : 'Give every column a cell, even an empty one.';
  return `The row has ${count}, and the header has ${isSplit ? named : headers.length}. ${fix}`;
}
