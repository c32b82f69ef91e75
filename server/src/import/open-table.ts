import { OperatorError } from '../support/errors.ts';
import { startOf } from './bytes.ts';
import { decode, detectEncoding } from './csv/encoding.ts';
import { csvTable } from './csv/open-csv.ts';
import { looksLikeJson, openJson } from './json/open-json.ts';
import type { ByteSource, HeaderScore, Table } from './table.ts';
import { setting, type Worded } from './wording.ts';

const SAMPLE_LENGTH = 64 * 1_024;
const MARKUP = /^\s*<(\?xml|!doctype|html|table)\b/i;

export interface OpenOptions extends Worded {
  encoding?: string;
  /** A worksheet's name, or its number from 1. */
  sheet?: string;
}

export function isZip(start: Buffer): boolean {
  return start.toString('hex', 0, 4) === '504b0304';
}

/** Opens CSV, TSV, XLSX, JSON or JSON Lines, which it tells apart by content. */
export async function openTable(
  bytes: ByteSource,
  scoreHeader: HeaderScore,
  options: OpenOptions = {},
): Promise<Table> {
  const start = await startOf(bytes, 4);
  if (isZip(start)) {
    const { openXlsx } = await import('./xlsx/open-xlsx.ts');
    return openXlsx(bytes, scoreHeader, options);
  }
  if (start.toString('hex') === 'd0cf11e0') {
    throw new OperatorError(
      'The file is an old Excel workbook (.xls), or a workbook with a password. ' +
        'Open it, and save it as .xlsx with no password, or as CSV.',
    );
  }
  const encoding = await detectEncoding(bytes, options.encoding, options);
  const text = () => decode(bytes, encoding.name);
  let sample = '';
  for await (const piece of text()) {
    sample += piece;
    if (sample.length >= SAMPLE_LENGTH) break;
  }
  if (MARKUP.test(sample)) {
    throw new OperatorError(
      'The file is XML or a web page. Open it in a spreadsheet, and save it as .xlsx or as CSV.',
    );
  }
  const table = looksLikeJson(sample)
    ? await openJson(text, sample, scoreHeader)
    : await csvTable(text, scoreHeader);
  table.warnings.unshift(...encoding.warnings);
  if (options.sheet !== undefined) {
    table.warnings.push(`The file is no workbook, so ${setting(options, 'sheet')} has no effect.`);
  }
  return table;
}
