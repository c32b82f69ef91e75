import { CsvError, parse } from 'csv-parse/sync';
import type { TableRecord } from '../table.ts';

const MAX_LINES_PER_RECORD = 500;
const BATCH_SIZE = 250;
const BROKEN_QUOTE =
  'The row has a quote (") that is not closed at the end of its cell. ' +
  'Close it, and double any quote inside the cell.';

export interface Dialect {
  delimiter: string;
  /** How many cells a row has, once the header is known. */
  width?: number;
}

/**
 * Parses a record at a time. A parser given the whole stream takes the rows after a broken quote
 * for part of its cell; here the broken line alone is lost, and reading resumes on the next.
 */
export async function* readRecords(
  batches: AsyncIterable<string[]>,
  dialect: Dialect,
  firstLine = 1,
  batchSize = BATCH_SIZE,
): AsyncGenerator<TableRecord[]> {
  let ahead: string[] = [];
  let line = firstLine;
  function* drain(keep: number): Generator<TableRecord[]> {
    let at = 0;
    while (ahead.length - at > keep) {
      const records: TableRecord[] = [];
      while (ahead.length - at > keep && records.length < batchSize) {
        const record = recordAt(ahead, at, dialect);
        if (!record) records.push({ line, fault: BROKEN_QUOTE });
        else if (record.cells.some(Boolean)) records.push({ line, cells: record.cells });
        at += record?.lineCount ?? 1;
        line += record?.lineCount ?? 1;
      }
      yield records;
    }
    ahead = ahead.slice(at);
  }
  let seen = 0;
  for await (const lines of batches) {
    ahead = ahead.concat(lines.slice(Math.max(0, firstLine - 1 - seen)));
    seen += lines.length;
    yield* drain(MAX_LINES_PER_RECORD);
  }
  yield* drain(0);
}

function recordAt(
  ahead: string[],
  start: number,
  dialect: Dialect,
): { cells: string[]; lineCount: number } | null {
  const cells = splitSimple(ahead[start] ?? '', dialect.delimiter);
  if (cells) return { cells: cells.map((cell) => cell.trim()), lineCount: 1 };
  return firstRecord(ahead.slice(start, start + MAX_LINES_PER_RECORD + 1), dialect);
}

/** The usual line, whose quotes only wrap whole cells. Setting up a parser takes far longer. */
function splitSimple(text: string, delimiter: string): string[] | null {
  if (!text.includes('"')) return text.split(delimiter);
  const cells: string[] = [];
  for (let at = 0; at <= text.length; ) {
    const isQuoted = text[at] === '"';
    const found = isQuoted ? text.indexOf('"', at + 1) : text.indexOf(delimiter, at);
    if (isQuoted && (found < 0 || (text[found + 1] ?? delimiter) !== delimiter)) return null;
    const end = found < 0 ? text.length : found;
    const cell = text.slice(isQuoted ? at + 1 : at, end);
    if (cell.includes('"')) return null;
    cells.push(cell);
    at = end + (isQuoted ? 2 : 1);
  }
  return cells;
}

function firstRecord(
  ahead: string[],
  { delimiter, width }: Dialect,
): { cells: string[]; lineCount: number } | null {
  for (const [at, last] of ahead.entries()) {
    if (at > 0 && !last.includes('"')) continue;
    const lines = ahead.slice(0, at + 1);
    const cells = splitCells(lines.join('\n'), delimiter);
    if (cells === 'open') continue;
    if (cells === 'broken') return null;
    // Two stray quotes make valid CSV of the rows between them, which would vanish into one cell.
    const areRows = at > 0 && width && lines.every((text) => text.split(delimiter).length >= width);
    return areRows ? null : { cells: cells.map((cell) => cell.trim()), lineCount: lines.length };
  }
  return null;
}

function splitCells(text: string, delimiter: string, relax = false): string[] | 'open' | 'broken' {
  try {
    const options = { delimiter, record_delimiter: '\n', trim: true, relax_quotes: relax };
    const [cells, ...others] = parse(text, options);
    return cells && others.length === 0 ? cells : 'broken';
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') return 'open';
    // A quote inside an unquoted cell is only a character, as in: Robert "Bob" Ames.
    const isLiteral = error.code === 'INVALID_OPENING_QUOTE' && !relax;
    return isLiteral ? splitCells(text, delimiter, true) : 'broken';
  }
}
