import type { ReadingOptions } from '../options.ts';
import type { ColumnUnit } from './units.ts';

/** The options of one field, as the API takes and gives them. */
export interface FieldMapping {
  field: string;
  header?: string | null;
  constant?: string | null;
  units?: ColumnUnit[] | null;
  words?: { word: string; meaning: string }[] | null;
}

type ByField = Pick<ReadingOptions, 'column' | 'set' | 'unit' | 'value'>;

export function fromFieldMappings(mappings: FieldMapping[]): ByField {
  const options: Required<ByField> = { column: [], set: [], unit: [], value: [] };
  for (const { field, header, constant, units, words } of mappings) {
    if (typeof header === 'string') options.column.push([field, header]);
    if (typeof constant === 'string') options.set.push([field, constant]);
    for (const unit of units ?? []) options.unit.push([field, unit]);
    for (const { word, meaning } of words ?? []) options.value.push([field, word, meaning]);
  }
  return options;
}

export function toFieldMappings({ column = [], set = [], unit = [], value = [] }: ByField) {
  const fields = new Set([...column, ...set, ...unit, ...value].map(([field]) => field));
  return [...fields].map((field) => {
    const isOwn = ([name]: string[]) => name === field;
    return {
      field,
      header: column.find(isOwn)?.[1] ?? null,
      constant: set.find(isOwn)?.[1] ?? null,
      units: unit.filter(isOwn).map(([, name]) => name),
      words: value.filter(isOwn).map(([, word, meaning]) => ({ word, meaning })),
    };
  });
}
