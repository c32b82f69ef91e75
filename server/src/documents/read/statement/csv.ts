import { readRecords } from '../../../import/csv/records.ts';
import { isBlank } from '../amounts.ts';
import { isDate } from '../dates.ts';
import { type Findings, Unreadable } from '../reading.ts';
import { plain } from '../words.ts';
import { CLOSING, type Columns, columnsOf, OPENING } from './columns.ts';
import { findingsOf } from './findings.ts';
import { inferColumns } from './infer-columns.ts';
import { surroundingsOf } from './surroundings.ts';
import { type Line, ledgerOf } from './table.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_LINES = 100;

interface Layout {
  delimiter: string;
  columns: Columns;
  /** The line of the first entry, or the one after the headings. */
  firstLine: number;
  width: number;
}

export async function readCsv(text: string[]): Promise<Findings> {
  const layout = await layoutOf(text.slice(0, HEADER_SEARCH_LINES));
  if (!layout) {
    throw new Unreadable(
      'NO_FIGURES',
      'The file has no table with a column of dates and a column of amounts.',
    );
  }
  const { delimiter, columns, firstLine, width } = layout;
  const all = await split(text, delimiter, firstLine);
  const isOutside = ({ place, cells }: Line) =>
    place.line < firstLine || (cells.length < width && !isDate(cells[columns.date ?? 0] ?? ''));
  const lines = all.filter((line) => !isOutside(line) && !columnsOf(line.cells));
  for (const line of lines) checkShape(line, layout);
  const ledger = ledgerOf({ columns, lines, ...surroundingsOf(all.filter(isOutside)) });
  if (ledger.rows.length === 0 && !ledger.closing) {
    throw new Unreadable('NO_FIGURES', 'The statement has no entries.');
  }
  return findingsOf(ledger);
}

/** From `soundFrom` on, a line that cannot be split is a fault: it could be an entry. */
async function split(text: string[], delimiter: string, soundFrom = Infinity): Promise<Line[]> {
  async function* batches() {
    yield text;
  }
  const lines: Line[] = [];
  for await (const records of readRecords(batches(), { delimiter })) {
    for (const record of records) {
      if ('cells' in record) lines.push({ place: { line: record.line }, cells: record.cells });
      else if (record.line >= soundFrom) {
        throw new Unreadable('BROKEN', `Line ${record.line} has a quote that is not closed.`);
      }
    }
  }
  return lines;
}

async function layoutOf(head: string[]): Promise<Layout | null> {
  const splits = await Promise.all(
    DELIMITERS.map(async (delimiter) => ({ delimiter, lines: await split(head, delimiter) })),
  );
  for (const { delimiter, lines } of splits) {
    for (const { cells, place } of lines) {
      const columns = columnsOf(cells);
      if (columns) return { delimiter, columns, firstLine: place.line + 1, width: cells.length };
    }
  }
  for (const { delimiter, lines } of splits) {
    const dated = lines.filter(({ cells }) => cells.length > 1 && cells.some(isDate));
    const width = dated.at(-1)?.cells.length ?? 0;
    const entries = dated.filter(({ cells }) => cells.length === width);
    const columns = inferColumns(entries);
    if (columns) return { delimiter, columns, firstLine: entries[0]?.place.line ?? 1, width };
  }
  return null;
}

/** A row with cells too many or too few has its amount in another column, or has lost it. */
function checkShape({ cells, place }: Line, { columns, width }: Layout): void {
  const lastAmount = Math.max(columns.amount ?? Math.min(columns.in ?? 0, columns.out ?? 0), 0);
  const isBalance = cells.some((cell) => OPENING.test(plain(cell)) || CLOSING.test(plain(cell)));
  if (cells.slice(width).every(isBlank) && (cells.length > lastAmount || isBalance)) return;
  throw new Unreadable(
    'BROKEN',
    `Line ${place.line} has ${cells.length} cells, and the table has ${width} columns.`,
  );
}
