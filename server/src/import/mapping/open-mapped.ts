import { cleanValue } from '../../policy/fields/clean-value.ts';
import type { FieldDefinition, FieldValue } from '../../policy/index.ts';
import { quoted } from '../../policy/text.ts';
import type { Reading } from '../cells/conventions.ts';
import { readCell } from '../cells/read-cell.ts';
import {
  byField,
  type Column,
  type ColumnChoices,
  complete,
  fieldNamed,
  headerScore,
  type Match,
  matchColumns,
  wordKey,
} from '../columns.ts';
import { openTable } from '../open-table.ts';
import type { ReadingOptions } from '../options.ts';
import type { ByteSource, Cells, Table, TableRecord } from '../table.ts';
import { type Setting, setting } from '../wording.ts';
import { type ColumnUnit, unitProblem } from './units.ts';

export const SAMPLE_RECORDS = 500;

/** A file, and a person's options for it under the declared names of their fields. */
export interface OpenedFile {
  table: Table;
  /** The first records. */
  sample: TableRecord[];
  options: ReadingOptions;
  byField: FieldOptions;
}

interface FieldOptions {
  choices: ColumnChoices;
  constants: ReadonlyMap<string, string>;
  units: ReadonlyMap<string, [string, ColumnUnit][]>;
  words: ReadonlyMap<string, [string, string, string][]>;
}

/** Throws if an option names a field that is not declared. */
export function optionsByField(options: ReadingOptions, declared: FieldDefinition[]): FieldOptions {
  const grouped = <Entry extends [string, ...string[]]>(name: Setting, entries: Entry[] = []) =>
    Map.groupBy(entries, ([field]) => fieldNamed(setting(options, name), field, declared));
  return {
    choices: byField(setting(options, 'column'), options.column ?? [], declared),
    constants: byField(setting(options, 'set'), options.set ?? [], declared),
    units: grouped('unit', options.unit),
    words: grouped('value', options.value),
  };
}

export async function openMapped(
  bytes: ByteSource,
  declared: FieldDefinition[],
  options: ReadingOptions,
): Promise<OpenedFile> {
  const named = optionsByField(options, declared);
  const table = await openTable(bytes, headerScore(declared, named.choices), options);
  const sample: TableRecord[] = [];
  for await (const records of table.batches()) {
    sample.push(...records.slice(0, SAMPLE_RECORDS - sample.length));
    if (sample.length === SAMPLE_RECORDS) break;
  }
  return { table, sample, options, byField: named };
}

export function wholeRecords({ sample, table }: OpenedFile): Cells[] {
  return sample.filter(
    (it): it is Cells => 'cells' in it && it.cells.length >= table.headers.length,
  );
}

/** Finds each field's column or constant, or throws with everything that is wrong. */
export function mapFile(file: OpenedFile, fields: FieldDefinition[]): Match {
  return complete(file.table, matchFile(file, fields));
}

export function matchFile(file: OpenedFile, fields: FieldDefinition[]): Match {
  const { table, options } = file;
  const { choices, constants, units, words } = file.byField;
  const inFile = fields.filter(({ name }) => !constants.has(name));
  const match = matchColumns(table.headers, inFile, choices, wholeRecords(file), options);
  const fault = ({ name }: FieldDefinition, message: string) =>
    match.problems.push({ field: name, message });

  function given(text: string, field: FieldDefinition, option: Setting): FieldValue | null {
    const reading = readGiven(text, field, options);
    if (reading === null || 'value' in reading) return reading?.value ?? null;
    fault(
      field,
      `In ${setting(options, option)}, ${field.name} ${quoted(text)} ${reading.problem}.`,
    );
    return null;
  }
  const columns = match.columns.map((column): Column => {
    const { field, header } = column;
    const own = [...new Set(units.get(field.name)?.map(([, unit]) => unit))];
    const problem = unitProblem(field, header, own, options);
    if (problem) fault(field, problem);
    if (field.required && field.type === 'text' && isBlank(file, column)) {
      const fix = setting(options, 'set', 'row-{line}', field.name);
      match.warnings.push(
        `The column ${quoted(header)} starts empty. To number the rows, use ${fix}.`,
      );
    }
    const meanings = words
      .get(field.name)
      ?.map(([, word, meaning]) => [wordKey(word), given(meaning, field, 'value')] as const);
    return { ...column, units: own, words: meanings && new Map(meanings) };
  });
  for (const field of fields) {
    const text = constants.get(field.name);
    if (text === undefined) continue;
    if (choices.has(field.name))
      fault(field, `${field.name} has a column and a constant. Keep one.`);
    const constant = given(text, field, 'set');
    if (constant !== null) columns.push({ field, header: '', index: -1, constant });
    else if (field.required && !match.problems.some((it) => it.field === field.name)) {
      fault(field, `${field.name} is required, so ${setting(options, 'set')} needs a value.`);
    }
  }
  return { ...match, columns };
}

function isBlank(file: OpenedFile, { index }: Column): boolean {
  const records = wholeRecords(file);
  return records.length > 1 && records.every(({ cells }) => !cells[index]);
}

/** A value that a person typed for a field. Null for none. */
export function readGiven(
  text: string,
  field: FieldDefinition,
  { wording }: ReadingOptions,
): Reading | null {
  const reading = readCell(text.trim(), field, {
    stated: { wording, decimal: 'point' },
    inferred: {},
  });
  return reading && 'value' in reading ? cleanValue(field, reading.value) : reading;
}
