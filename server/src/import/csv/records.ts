import { CsvError, parse } from 'csv-parse/sync';
import type { TableRecord } from '../table.ts';

const MAX_LINES_PER_RECORD = 500;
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
  lines: AsyncIterable<string>,
  dialect: Dialect,
  firstLine = 1,
): AsyncGenerator<TableRecord> {
  const ahead: string[] = [];
  let line = firstLine;
  function* drain(keep: number): Generator<TableRecord> {
    while (ahead.length > keep) {
      const record = firstRecord(ahead, dialect);
      if (!record) yield { line, fault: BROKEN_QUOTE };
      else if (record.cells.some((cell) => cell !== '')) yield { line, cells: record.cells };
      line += ahead.splice(0, record?.lineCount ?? 1).length;
    }
  }
  let seen = 0;
  for await (const text of lines) {
    seen += 1;
    if (seen >= firstLine) ahead.push(text);
    yield* drain(MAX_LINES_PER_RECORD);
  }
  yield* drain(0);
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
  if (!text.includes('"')) return text.split(delimiter);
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
