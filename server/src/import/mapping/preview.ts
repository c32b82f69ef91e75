import type { FieldDefinition } from '../../policy/index.ts';
import { bareText } from '../cells/read-cell.ts';
import { type Column, type FieldProblem, type Match, wordKey } from '../columns.ts';
import { type Row, type RowOptions, readRows } from '../rows.ts';
import type { FileFormat } from '../table.ts';
import { type OpenedFile, readGiven, wholeRecords } from './open-mapped.ts';
import { takesWords } from './suggest.ts';
import { type ColumnUnit, unitsFor, unitsInHeader } from './units.ts';

const ROWS_SHOWN = 10;
const WORDS_LISTED = 30;
const MAX_WORD_LENGTH = 255;

export interface FieldColumn {
  field: FieldDefinition;
  header: string | null;
  suggestion: { header: string; units: ColumnUnit[] } | null;
  units: ColumnUnit[];
  /** Words in its column that are none of its values, and have no translation. */
  unknownWords: string[];
}

/** What a person needs in order to map a file's columns. */
export interface ColumnPreview {
  format: FileFormat;
  sheet: string | null;
  sheets: string[];
  headers: string[];
  headerLine: number;
  fields: FieldColumn[];
  /** With an empty `field`, a problem of the file as a whole. */
  problems: FieldProblem[];
  warnings: string[];
}

export interface RowPreview {
  /** The first rows, and the first refused ones among those looked at. */
  rows: Row[];
  rowsChecked: number;
  rowsRefused: number;
}

export function previewColumns(
  file: OpenedFile,
  fields: FieldDefinition[],
  match: Match,
): ColumnPreview {
  const { format, headers, headerLine, workbook, warnings } = file.table;
  const describe = (field: FieldDefinition): FieldColumn => {
    const column = match.columns.find((it) => it.field === field && it.index >= 0);
    const header = match.suggestions.get(field.name);
    return {
      field,
      header: column?.header ?? null,
      suggestion: header === undefined ? null : { header, units: unitsInHeader(header, field) },
      units: unitsFor(field),
      unknownWords: column && takesWords(field) ? unknownWords(file, column) : [],
    };
  };
  return {
    format,
    sheet: workbook?.sheet ?? null,
    sheets: workbook?.sheets ?? [],
    headers,
    headerLine,
    fields: fields.map(describe),
    problems: match.problems,
    warnings: [...warnings, ...match.warnings],
  };
}

function unknownWords(file: OpenedFile, { field, index, words }: Column): string[] {
  const cells = wholeRecords(file).map(({ cells }) => bareText(cells[index] ?? ''));
  return [...new Map(cells.map((cell) => [wordKey(cell), cell]))]
    .filter(([key, cell]) => !words?.has(key) && 'problem' in (readGiven(cell, field, {}) ?? {}))
    .map(([, cell]) => cell)
    .filter((cell) => cell.length <= MAX_WORD_LENGTH)
    .slice(0, WORDS_LISTED);
}

/** Reads the sample alone, so a clue further down may yet settle a cell that is refused here. */
export async function previewRows(
  { table, sample, options }: OpenedFile,
  { columns }: Match,
  { currency }: Pick<RowOptions, 'currency'>,
): Promise<RowPreview> {
  async function* batches() {
    yield sample;
  }
  const read = await readRows({ ...table, batches }, columns, {
    ...options,
    currency,
    checkAll: true,
  });
  const all: Row[] = [];
  for await (const rows of read.batches()) all.push(...rows);
  const refused = all.filter(({ faults }) => faults.length > 0);
  return {
    rows: [...new Set([...all.slice(0, ROWS_SHOWN), ...refused.slice(0, ROWS_SHOWN)])],
    rowsChecked: all.length,
    rowsRefused: refused.length,
  };
}
