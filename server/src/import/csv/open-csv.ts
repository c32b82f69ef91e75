import { OperatorError } from '../../support/errors.ts';
import { HEADER_SEARCH_RECORDS, type HeaderCandidate, isBetterHeader } from '../header.ts';
import type { ByteSource, HeaderScore, Table } from '../table.ts';
import type { Worded } from '../wording.ts';
import { decode, detectEncoding } from './encoding.ts';
import { splitLines } from './lines.ts';
import { readRecords } from './records.ts';

const DELIMITERS = [',', ';', '\t', '|'];

export interface CsvOptions extends Worded {
  encoding?: string;
}

/** For a file that can only be delimited text. `openTable` takes any format. */
export async function openCsv(
  bytes: ByteSource,
  scoreHeader: HeaderScore,
  options: CsvOptions = {},
): Promise<Table> {
  const { name, warnings } = await detectEncoding(bytes, options.encoding, options);
  return { ...(await csvTable(() => decode(bytes, name), scoreHeader)), warnings };
}

export async function csvTable(
  text: () => AsyncIterable<string>,
  scoreHeader: HeaderScore,
): Promise<Table> {
  const lines = () => splitLines(text());
  const header = await findHeader(lines, scoreHeader);
  if (!header) throw new OperatorError('The file is empty. It needs a header, then the rows.');
  const { delimiter, line, cells } = header;
  const lineBreaks = cells.join('').split('\n').length - 1;
  return {
    format: 'csv',
    headers: cells,
    headerLine: line,
    delimiter,
    batches: () => readRecords(lines(), { delimiter, width: cells.length }, line + lineBreaks + 1),
    warnings: [],
  };
}

/** The best header under any delimiter. */
async function findHeader(lines: () => AsyncIterable<string[]>, scoreHeader: HeaderScore) {
  let best: (HeaderCandidate & { delimiter: string }) | null = null;
  for (const delimiter of DELIMITERS) {
    let seen = 0;
    // One at a time, because under the wrong delimiter a quoted line is slow to refuse.
    search: for await (const records of readRecords(lines(), { delimiter }, 1, 1)) {
      for (const record of records) {
        if ('cells' in record) {
          const header = { ...record, delimiter, score: scoreHeader(record.cells) };
          if (isBetterHeader(header, best)) best = header;
        }
        if (++seen === HEADER_SEARCH_RECORDS) break search;
      }
    }
  }
  return best;
}
