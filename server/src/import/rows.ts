import { cleanValue } from '../policy/fields/clean-value.ts';
import type { FieldDefinition, FieldValue, FieldValues } from '../policy/index.ts';
import { quoted } from '../policy/text.ts';
import type { Conventions, Reading, Stated } from './cells/conventions.ts';
import { marksOf } from './cells/number.ts';
import { bareText, readCell } from './cells/read-cell.ts';
import { type Column, simplify, wordKey } from './columns.ts';
import { convert } from './mapping/units.ts';
import { survey } from './survey.ts';
import type { Cells, Table, TableRecord } from './table.ts';

/** A cell this long is checked here, so that it cannot make a request too large to send. */
const LONG_CELL = 250;
const TOTAL = /^(grand |sub-?)?totals?:?$/i;

export interface RowFault {
  line: number;
  /** Empty for a fault of the row as a whole. */
  field: string;
  /** The header of the field's column. */
  column?: string;
  message: string;
}

/** A row with any fault must not be submitted: its `fields` lack what could not be read. */
export interface Row {
  line: number;
  cells: string[];
  fields: FieldValues;
  /** The signs and codes that its amounts were written with. */
  currencySigns: string[];
  faults: RowFault[];
}

export interface RowOptions extends Omit<Stated, 'unit'> {
  /** True checks every row against its fields' bounds, where no server is going to. */
  checkAll?: boolean;
  /** False keeps a cell's text out of its fault, for faults that are stored. */
  quoteCells?: boolean;
}

export interface Rows extends AsyncIterable<Row> {
  count: number;
  /** The same rows, for a reader that does not wait between them. */
  batches(): AsyncIterable<Row[]>;
}

type ReadyColumn = Column & { how: Conventions };

/** Reads a table's records as applications' fields. */
export async function readRows(
  table: Table,
  columns: Column[],
  options: RowOptions = {},
): Promise<Rows> {
  const { headers } = table;
  const found = await survey(withoutHeaders(table), columns, headers.length);
  const ready = columns.map((column): ReadyColumn => {
    const byHeader = column.header.includes('%') ? 'percent' : undefined;
    const unit = column.units?.find((it) => it === 'percent' || it === 'fraction') ?? byHeader;
    const dateSystem = options.dateSystem ?? table.workbook?.dateSystem;
    const inferred = found.inferred.get(column) ?? {};
    return {
      ...column,
      how: {
        stated: { ...options, unit, dateSystem },
        inferred,
      },
    };
  });
  const toRow = (record: TableRecord): Row => {
    const { line } = record;
    const cells = 'cells' in record ? record.cells : [];
    const message = 'fault' in record ? record.fault : shapeFault(cells, headers, found.usualWidth);
    return message === null
      ? readRow({ cells, ...record }, ready, options)
      : { line, cells, fields: {}, currencySigns: [], faults: [{ line, field: '', message }] };
  };
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const records of withoutHeaders(table)) yield records.map(toRow);
  }
  return {
    count: found.rowCount,
    batches,
    async *[Symbol.asyncIterator]() {
      for await (const rows of batches()) yield* rows;
    },
  };
}

/** Paged reports and joined files repeat their header. */
async function* withoutHeaders({ headers, batches }: Table): AsyncGenerator<TableRecord[]> {
  const names = headers.map(simplify);
  const isHeader = (record: TableRecord) =>
    'cells' in record && names.every((name, at) => name === simplify(record.cells[at] ?? ''));
  for await (const records of batches()) yield records.filter((record) => !isHeader(record));
}

function shapeFault(cells: string[], headers: string[], usualWidth: number): string | null {
  if (TOTAL.test(cells.find(Boolean) ?? '')) return 'The row is a total, not an application.';
  if (cells.length === headers.length) return null;
  // A delimiter that ends most rows is a habit. On one row, it is a sign that cells have shifted.
  const named = headers.findLastIndex(Boolean) + 1;
  const isPadded = cells.length >= named && !cells.slice(named).some(Boolean);
  if (isPadded && cells.length === usualWidth) return null;
  const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
  const fix =
    cells.length > headers.length
      ? 'Put quotes around any value that contains the delimiter.'
      : 'Give every column a cell, even an empty one.';
  return `The row has ${count}, and the header has ${headers.length}. ${fix}`;
}

function readRow(
  record: Cells,
  columns: ReadyColumn[],
  { quoteCells = true, checkAll = false }: RowOptions,
): Row {
  const { line, cells } = record;
  const fields: FieldValues = {};
  const currencySigns: string[] = [];
  let unreadable: Map<string, string> | undefined;
  let isChecked = checkAll;
  for (const column of columns) {
    const { field, index } = column;
    const text = index < 0 ? '' : bareText(cells[index] ?? '');
    const reading = readColumn(column, text, record);
    if (reading === null) continue;
    isChecked ||= text.length > LONG_CELL || 'problem' in reading;
    if ('problem' in reading) {
      unreadable ??= new Map();
      unreadable.set(
        field.name,
        quoteCells ? `${quoted(text)} ${reading.problem}` : reading.problem,
      );
    } else {
      fields[field.name] = reading.value;
      if (field.type === 'money') currencySigns.push(...marksOf(text));
    }
  }
  const faults: RowFault[] = [];
  // The server judges every row that can be read. The rest never reach it, so list all faults here.
  for (const { field, header } of isChecked ? columns : []) {
    const problem = unreadable?.get(field.name) ?? problemOf(field, fields[field.name]);
    if (!problem) continue;
    const message = `${field.name} ${problem}.`;
    faults.push({ line, column: header || undefined, field: field.name, message });
  }
  return { line, cells, fields, currencySigns, faults };
}

/** What a column's constant or translations give in place of a cell. Undefined if nothing. */
export function givenValue({ constant, words }: Column, text: string, line: number) {
  if (typeof constant === 'string') return constant.replaceAll('{line}', String(line));
  return constant ?? words?.get(wordKey(text));
}

function readColumn(column: ReadyColumn, text: string, { line, kinds }: Cells): Reading | null {
  const { field, index, units, how } = column;
  const given = givenValue(column, text, line);
  if (given !== undefined) return given === null ? null : { value: given };
  const reading = readCell(text, field, how, kinds?.[index]);
  if (!units?.length || !reading || 'problem' in reading) return reading;
  // `36 months` names its own unit, which outranks the column's.
  if (field.type !== 'money' && /\p{L}$/u.test(text)) return reading;
  return { value: convert(String(reading.value), units, field) };
}

function problemOf(field: FieldDefinition, value: FieldValue | undefined): string | null {
  if (value === undefined) return field.required ? 'is required' : null;
  const cleaned = cleanValue(field, value);
  return 'problem' in cleaned ? cleaned.problem : null;
}
