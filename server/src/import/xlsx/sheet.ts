import { OperatorError } from '../../support/errors.ts';
import type { CellKind, Cells } from '../table.ts';
import { DAMAGED, TOO_LARGE } from './archive.ts';
import { GENERAL, writeNumber } from './number-formats.ts';
import { isTrue, RichText, type Sheet, type Workbook } from './workbook.ts';

const MAX_SHEET_BYTES = 2_000_000_000;
const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 2_000;

/** What a person who looks at the sheet sees otherwise than its cells say. */
export interface Oddities {
  onHiddenRow(line: number): void;
  onMergedRows(range: string, lastLine: number): void;
}

interface OpenCell {
  index: number;
  type: string;
  style: number;
  hasFormula: boolean;
}

/** The rows that hold anything, each as wide as its last value. */
export async function* sheetRows(
  book: Workbook,
  { path }: Sheet,
  oddities?: Oddities,
): AsyncGenerator<Cells[]> {
  const rows: Cells[] = [];
  const text = new RichText();
  let row: Required<Cells> = { line: 0, cells: [], kinds: [] };
  let cell: OpenCell = { index: -1, type: 'n', style: 0, hasFormula: false };
  let isHidden = false;
  // Shared strings can make the cells' text far longer than the sheet.
  let textLength = 0;

  function open(name: string, attributes: Record<string, string>): void {
    const { r: place, t: type = 'n', s: style = '0', ref = '' } = attributes;
    if (name === 'c') {
      const index = place ? columnOf(place) : cell.index + 1;
      cell = { index, type, style: Number(style), hasFormula: false };
    } else if (name === 'f') cell.hasFormula = true;
    else if (name === 'row') {
      const line = place ? Number(place) : row.line + 1;
      if (!(Number.isInteger(line) && line > row.line && line <= MAX_ROWS)) {
        throw new OperatorError(DAMAGED);
      }
      row = { line, cells: [], kinds: [] };
      [cell.index, isHidden] = [-1, isTrue(attributes.hidden)];
    } else if (name === 'mergeCell') {
      const [, first, last] = /^[A-Z]{1,3}(\d{1,7}):[A-Z]{1,3}(\d{1,7})$/.exec(ref) ?? [];
      if (first !== last) oddities?.onMergedRows(ref, Number(last));
    } else text.mark(name, true);
  }

  function close(name: string): void {
    if (name === 'c') {
      const [value, kind] = contentOf(book, cell, text.take());
      if (value === '') return;
      textLength += value.length;
      if (cell.index >= MAX_COLUMNS || textLength > book.archive.allowedBytes) {
        throw new OperatorError(TOO_LARGE);
      }
      while (row.cells.length < cell.index) row.cells.push('');
      row.cells[cell.index] = value;
      row.kinds[cell.index] = kind;
    } else if (name === 'row' && row.cells.length > 0) {
      rows.push(row);
      if (isHidden) oddities?.onHiddenRow(row.line);
    } else text.mark(name, false);
  }

  const handlers = { open, close, text: (piece: string) => text.add(piece) };
  for await (const _ of book.archive.stream(path, MAX_SHEET_BYTES, handlers)) {
    if (rows.length > 0) yield rows.splice(0);
  }
}

/** `A7` is in column 0, and `AA7` in 26. */
function columnOf(place: string): number {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) >= 65; at++) {
    column = column * 26 + (place.charCodeAt(at) & 31);
  }
  if (column === 0) throw new OperatorError(DAMAGED);
  return column - 1;
}

function contentOf(book: Workbook, cell: OpenCell, stored: string): [string, CellKind?] {
  const { type, style, hasFormula } = cell;
  const lacksResult = stored === '' ? type !== 'str' : stored === '0' && book.isUncalculated;
  if (hasFormula && lacksResult) return ['=…', 'uncalculated'];
  if (stored === '') return [''];
  if (type === 's') {
    const shared = book.strings[Number(stored)];
    if (shared === undefined) throw new OperatorError(DAMAGED);
    return [shared];
  }
  if (type === 'b') return [isTrue(stored) ? 'TRUE' : 'FALSE'];
  if (type === 'e') return [stored, 'error'];
  if (type !== 'n') return [stored];
  const format = book.formats[style] ?? GENERAL;
  const written = writeNumber(stored, format, book.dateSystem);
  if (written === null) return [stored, 'error'];
  return format.kind === 'date' || format.kind === 'time' ? [written] : [written, 'number'];
}
