import type { FieldColumn, ReadingInput } from './operations.ts';

type FieldMapping = NonNullable<ReadingInput['fields']>[number];

/** How to read an uploaded file. Whatever is left unset, the server works out from the file. */
export class Reading {
  sheet = $state<ReadingInput['sheet']>(null);
  decimal = $state<ReadingInput['decimal']>(null);
  dateOrder = $state<ReadingInput['dateOrder']>(null);
  dateSystem = $state<ReadingInput['dateSystem']>(null);
  range = $state<ReadingInput['range']>(null);
  encoding = $state('');

  #fields = $state.raw<FieldMapping[]>([]);

  constructor(saved: ReadingInput = {}) {
    this.sheet = saved.sheet ?? null;
    this.decimal = saved.decimal ?? null;
    this.dateOrder = saved.dateOrder ?? null;
    this.dateSystem = saved.dateSystem ?? null;
    this.range = saved.range ?? null;
    this.encoding = saved.encoding ?? '';
    this.#fields = (saved.fields ?? []).map(({ field, header, constant, units, words }) => ({
      field,
      header,
      constant,
      units,
      words: words?.map(({ word, meaning }) => ({ word, meaning })),
    }));
  }

  of(field: string): FieldMapping {
    return this.#fields.find((it) => it.field === field) ?? { field };
  }

  /** A new source drops the units and words that were given for the old one. */
  set(mapping: FieldMapping): void {
    this.#fields = [...this.#fields.filter(({ field }) => field !== mapping.field), mapping];
  }

  change(field: string, changes: Partial<FieldMapping>): void {
    this.set({ ...this.of(field), ...changes });
  }

  /** Null takes the translation away. */
  translate(field: string, word: string, meaning: string | null): void {
    const others = this.of(field).words?.filter((it) => it.word !== word) ?? [];
    this.change(field, { words: meaning === null ? others : [...others, { word, meaning }] });
  }

  accept({ field, suggestion }: FieldColumn): void {
    if (suggestion)
      this.set({ field: field.name, header: suggestion.header, units: suggestion.units });
  }

  get input(): ReadingInput {
    const { sheet, decimal, dateOrder, dateSystem, range } = this;
    const encoding = this.encoding.trim() || null;
    return { fields: this.#fields, sheet, decimal, dateOrder, dateSystem, range, encoding };
  }
}
