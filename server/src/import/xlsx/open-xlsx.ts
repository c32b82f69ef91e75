import { quoted } from '../../policy/text.ts';
import { OperatorError } from '../../support/errors.ts';
import { seekableOf } from '../bytes.ts';
import { HEADER_SEARCH_RECORDS, type HeaderCandidate, isBetterHeader } from '../header.ts';
import type { OpenOptions } from '../open-table.ts';
import { SheetInDoubt } from '../sheet-in-doubt.ts';
import type { ByteSource, Cells, HeaderScore, Table } from '../table.ts';
import { setting } from '../wording.ts';
import { Archive } from './archive.ts';
import { type Oddities, sheetRows } from './sheet.ts';
import { readWorkbook, type Sheet, type Workbook } from './workbook.ts';

const MAX_SHEETS_SEARCHED = 30;

export async function openXlsx(
  bytes: ByteSource,
  scoreHeader: HeaderScore,
  options: OpenOptions,
): Promise<Table> {
  const book = await readWorkbook(await Archive.open(await seekableOf(bytes)));
  const { sheet, header, warnings } = await chooseSheet(book, scoreHeader, options);
  const oddities = warnOf(warnings, header.line);
  const width = header.cells.length;
  // A value beside the table has shifted nothing, as it would have in delimited text.
  const fitted = (row: Cells): Cells => ({
    ...row,
    cells: Array.from({ length: width }, (_, at) => row.cells[at] ?? ''),
  });
  return {
    format: 'xlsx',
    headers: header.cells,
    headerLine: header.line,
    async *batches() {
      for await (const rows of sheetRows(book, sheet, oddities)) {
        const body = rows.filter(({ line }) => line > header.line).map(fitted);
        yield body.filter(({ cells }) => cells.some(Boolean));
      }
    },
    warnings,
    workbook: { sheet: sheet.name, sheets: namesOf(book.sheets), dateSystem: book.dateSystem },
  };
}

const namesOf = (sheets: Sheet[]) => sheets.map(({ name }) => name);

/** The sheet that was named, or the only one that has the wanted columns. */
async function chooseSheet(book: Workbook, scoreHeader: HeaderScore, options: OpenOptions) {
  const names = namesOf(book.sheets);
  const listed = names.slice(0, MAX_SHEETS_SEARCHED).map(quoted).join(', ');
  const inDoubt = (cause: string) =>
    new SheetInDoubt(`${cause} Use ${setting(options, 'sheet')} to name one of: ${listed}.`, names);
  let candidates = book.sheets.filter(({ isHidden }) => !isHidden);
  if (options.sheet !== undefined) {
    const wanted = options.sheet.trim().toLowerCase();
    const named =
      book.sheets.find(({ name }) => name.trim().toLowerCase() === wanted) ??
      book.sheets[Number(wanted) - 1];
    if (!named) throw inDoubt(`The workbook has no sheet ${quoted(options.sheet)}.`);
    candidates = [named];
  }
  if (candidates.length > MAX_SHEETS_SEARCHED) throw inDoubt('The workbook has many sheets.');
  const filled: { sheet: Sheet; header: HeaderCandidate }[] = [];
  for (const sheet of candidates) {
    const header = await findHeader(book, sheet, scoreHeader);
    if (header) filled.push({ sheet, header });
  }
  const [best, next] = filled.sort((a, b) => b.header.score - a.header.score);
  if (!best && names.length > 1) throw inDoubt('The sheet is empty.');
  if (!best) throw new OperatorError('The workbook is empty. It needs a header, then the rows.');
  if (next && 2 * next.header.score >= best.header.score) {
    throw inDoubt('More than one sheet could hold the rows.');
  }
  const other = `For another, use ${setting(options, 'sheet')}.`;
  return {
    ...best,
    warnings: next ? [`The sheet ${quoted(best.sheet.name)} is read. ${other}`] : [],
  };
}

async function findHeader(book: Workbook, sheet: Sheet, scoreHeader: HeaderScore) {
  let best: HeaderCandidate | null = null;
  let seen = 0;
  for await (const rows of sheetRows(book, sheet)) {
    for (const { line, cells } of rows) {
      const header = { line, cells, score: scoreHeader(cells) };
      if (isBetterHeader(header, best)) best = header;
      if (++seen === HEADER_SEARCH_RECORDS) return best;
    }
  }
  return best;
}

/** Says each kind once, however often the sheet is read. */
function warnOf(warnings: string[], headerLine: number): Oddities {
  const said = new Set<string>();
  const say = (kind: string, line: number, warning: string) => {
    if (line <= headerLine || said.has(kind)) return;
    said.add(kind);
    warnings.push(warning);
  };
  return {
    onHiddenRow: (line) =>
      say('hidden', line, `Hidden or filtered rows are read too. The first is line ${line}.`),
    onMergedRows: (range, line) =>
      say('merged', line, `Cells such as ${range} are merged. Only their top row has the value.`),
  };
}
