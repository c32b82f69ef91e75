import { OperatorError } from '../../support/errors.ts';
import type { ByteSource, HeaderScore, Table } from '../table.ts';
import { decode, detectEncoding } from './encoding.ts';
import { splitLines } from './lines.ts';
import { readRecords } from './records.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_RECORDS = 50;

export interface CsvOptions {
  encoding?: string;
}

interface Header {
  delimiter: string;
  line: number;
  cells: string[];
  score: number;
}

export async function openCsv(
  bytes: ByteSource,
  scoreHeader: HeaderScore,
  options: CsvOptions = {},
): Promise<Table> {
  const encoding = await detectEncoding(bytes, options.encoding);
  const lines = () => splitLines(decode(bytes, encoding.name));
  const header = await findHeader(lines, scoreHeader);
  if (!header) throw new OperatorError('The file is empty. It needs a header, then the rows.');
  const { delimiter, line, cells } = header;
  const lineBreaks = cells.join('').split('\n').length - 1;
  return {
    headers: cells,
    headerLine: line,
    batches: () => readRecords(lines(), { delimiter, width: cells.length }, line + lineBreaks + 1),
    warnings: encoding.assumed
      ? ['The file is not UTF-8, so it is read as Windows-1252. For another, give --encoding.']
      : [],
  };
}

/** The row and delimiter that name the most wanted columns or, with none named, the widest. */
async function findHeader(
  lines: () => AsyncIterable<string[]>,
  scoreHeader: HeaderScore,
): Promise<Header | null> {
  let best: Header | null = null;
  for (const delimiter of DELIMITERS) {
    let seen = 0;
    // One at a time, because under the wrong delimiter a quoted line is slow to refuse.
    search: for await (const records of readRecords(lines(), { delimiter }, 1, 1)) {
      for (const record of records) {
        if ('cells' in record) {
          const header = { ...record, delimiter, score: scoreHeader(record.cells) };
          if (!best || isBetter(header, best)) best = header;
        }
        if (++seen === HEADER_SEARCH_RECORDS) break search;
      }
    }
  }
  return best;
}

function isBetter(header: Header, best: Header): boolean {
  if (header.score !== best.score) return header.score > best.score;
  // A later row is never preferred for being a little wider: it may just be ragged.
  return (
    header.score === 0 &&
    header.cells.filter(Boolean).length > 2 * best.cells.filter(Boolean).length
  );
}
