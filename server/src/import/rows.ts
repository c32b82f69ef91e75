import { cleanValue } from '../policy/fields/clean-value.ts';
import type { FieldDefinition, FieldValue, FieldValues } from '../policy/index.ts';
import { quoted } from '../policy/text.ts';
import { bodyOf } from './body.ts';
import type { Conventions, Reading, Stated } from './cells/conventions.ts';
import { isSignOf } from './cells/currency.ts';
import { marksOf } from './cells/number.ts';
import { bareText, readCell } from './cells/read-cell.ts';
import { type Column, wordKey } from './columns.ts';
import { currenciesIn, saysPercent } from './mapping/header-units.ts';
import { convert } from './mapping/units.ts';
import { shapeFault } from './shape.ts';
import { survey } from './survey.ts';
import type { Cells, Table, TableRecord } from './table.ts';
import { setting } from './wording.ts';

/** A cell this long is checked here, so that it cannot make a request too large to send. */
const LONG_CELL = 250;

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

type ReadyColumn = Column & { how: Conventions; headerSigns: string[] };

/** Reads a table's records as applications' fields. */
export async function readRows(
  table: Table,
  columns: Column[],
  options: RowOptions = {},
): Promise<Rows> {
  const { headers } = table;
  const found = await survey(bodyOf(table, columns), columns, headers.length);
  const ready = columns.map((column): ReadyColumn => {
    const { field, header, units = [] } = column;
    const inferred = { ...found.inferred.get(column) };
    let unit = units.find((it) => it === 'percent' || it === 'fraction');
    if (saysPercent(header)) {
      // Under "DTI %", 0.35 is as often 35% as it is 0.35%.
      if (inferred.unsignedPercents) unit ??= 'percent';
      inferred.unsignedPercents = true;
    }
    const isMoney = field.type === 'money' && !units.includes('as-written');
    const dateSystem = options.dateSystem ?? table.workbook?.dateSystem;
    const how = { stated: { ...options, unit, dateSystem }, inferred };
    return { ...column, how, headerSigns: isMoney ? currenciesIn(header) : [] };
  });
  const toRow = (record: TableRecord): Row => {
    const { line } = record;
    const cells = 'cells' in record ? record.cells : [];
    const message = 'fault' in record ? record.fault : shapeFault(cells, table, columns, found);
    return message === null
      ? readRow({ cells, ...record }, ready, options)
      : { line, cells, fields: {}, currencySigns: [], faults: [{ line, field: '', message }] };
  };
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const records of bodyOf(table, columns)) yield records.map(toRow);
  }
  return {
    count: found.rowCount,
    batches,
    async *[Symbol.asyncIterator]() {
      for await (const rows of batches()) yield* rows;
    },
  };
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
      if (field.type === 'money') currencySigns.push(...marksOf(text), ...column.headerSigns);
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
  const { field, index, units, how, headerSigns } = column;
  const given = givenValue(column, text, line);
  if (given !== undefined) return given === null ? null : { value: given };
  const reading = readCell(text, field, how, kinds?.[index]);
  if (!reading || 'problem' in reading) return reading;
  const { currency } = how.stated;
  const foreign = currency && headerSigns.find((sign) => !isSignOf(currency, sign));
  if (foreign) {
    const option = setting(how.stated, 'unit', 'as-written', field.name);
    return {
      problem: `is in ${foreign} by its header, and the product in ${currency}. Convert it first, or use ${option}`,
    };
  }
  if (!units?.length) return reading;
  // `36 months` names its own unit, which outranks the column's.
  if (field.type !== 'money' && /\p{L}$/u.test(text)) return reading;
  return { value: convert(String(reading.value), units, field) };
}

function problemOf(field: FieldDefinition, value: FieldValue | undefined): string | null {
  if (value === undefined) return field.required ? 'is required' : null;
  const cleaned = cleanValue(field, value);
  return 'problem' in cleaned ? cleaned.problem : null;
}
