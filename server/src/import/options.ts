import type { Stated } from './cells/conventions.ts';
import { simplify } from './cells/names.ts';
import type { ColumnUnit } from './mapping/units.ts';
import type { OpenOptions } from './open-table.ts';

/** What a person says about a file, in a command's options or through the API. */
export interface ReadingOptions
  extends OpenOptions,
    Pick<Stated, 'decimal' | 'dateOrder' | 'dateSystem' | 'range'> {
  column?: [field: string, header: string][];
  /** A field can have several, as yearly amounts in thousands do. */
  unit?: [field: string, unit: ColumnUnit][];
  value?: [field: string, word: string, meaning: string][];
  set?: [field: string, constant: string][];
}

/** A saved mapping, of which what is said now replaces the like part of the same field. */
export function withSaved<Given extends ReadingOptions>(
  saved: ReadingOptions,
  given: Given,
): Given {
  const { column = [], set = [], unit = [], value = [] } = given;
  const without = <Entry extends [string, ...string[]]>(
    old: Entry[] | undefined,
    fresh: [string, string][],
  ) => (old ?? []).filter(([field]) => !fresh.some(([name]) => simplify(name) === simplify(field)));
  return {
    ...saved,
    ...given,
    column: [...without(saved.column, [...column, ...set]), ...column],
    set: [...without(saved.set, [...column, ...set]), ...set],
    unit: [...without(saved.unit, unit), ...unit],
    // Of two meanings of a word, the later counts.
    value: [...(saved.value ?? []), ...value],
  };
}
