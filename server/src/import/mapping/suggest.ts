import { cleanValue } from '../../policy/fields/clean-value.ts';
import type { FieldDefinition } from '../../policy/index.ts';
import { nearestName } from '../../policy/text.ts';
import type { Conventions } from '../cells/conventions.ts';
import { bareText, readCell } from '../cells/read-cell.ts';
import type { Cells } from '../table.ts';
import { termsOf } from './terms.ts';

const LEAST_LIKENESS = 0.6;
const SLIP_LIKENESS = 0.7;
/** Two letters from a shorter name lies any word: `grade` is no slip for `race`. */
const SLIP_NAME_LENGTH = 6;
const PERIODS = new Set(['month', 'year']);
/** Any reading will do here: the question is only whether a cell is of the field's kind. */
const LENIENT: Conventions = {
  stated: { range: 'low', dateSystem: '1900' },
  inferred: { decimal: 'point', hasThirdPlace: true, dateOrder: 'dmy' },
};

export interface FreeColumn {
  header: string;
  index: number;
}

/** A guess at each field's header, from the words of both and the cells under it. */
export function suggestColumns(
  fields: FieldDefinition[],
  free: FreeColumn[],
  sample: Cells[],
): Map<string, string> {
  const columns = free.map((column) => ({ ...column, terms: termsOf(column.header) }));
  const headers = free.map(({ header }) => header);
  const pairs = fields.flatMap((field) => {
    const names = [field.name, field.label];
    const slips = names
      .filter(({ length }) => length >= SLIP_NAME_LENGTH)
      .map((name) => nearestName(name, headers));
    const wanted = names.map(termsOf);
    return columns.flatMap(({ header, index, terms }) => {
      const byWords = Math.max(...wanted.map((own) => likeness(own, terms)));
      const score = Math.max(byWords, slips.includes(header) ? SLIP_LIKENESS : 0);
      if (score < LEAST_LIKENESS) return [];
      const fit = fitOf(field, index, sample);
      // Of equals, the one whose cells fit best.
      return fit > 0 ? { name: field.name, header, score: score + fit / 10 } : [];
    });
  });
  const suggestions = new Map<string, string>();
  const taken = new Set<string>();
  for (const { name, header } of pairs.sort((a, b) => b.score - a.score)) {
    if (suggestions.has(name) || taken.has(header)) continue;
    suggestions.set(name, header);
    taken.add(header);
  }
  return suggestions;
}

/** The share of words in common. A period only breaks a tie, because a unit can convert it. */
function likeness(field: Set<string>, header: Set<string>): number {
  const [own, other] = [field.difference(PERIODS), header.difference(PERIODS)];
  const common = own.intersection(other).size;
  // An id that does not say of what is the applicant's, and no tax id.
  if (common === 0 || (own.has('id') && common < own.size)) return 0;
  // "Amount" may be the requested amount, and "Employment length" is not the term.
  const strays = other.size - common;
  const isSamePeriod = field.intersection(header).intersection(PERIODS).size > 0;
  return (2 * common) / (own.size + other.size + strays) + (isSamePeriod ? 0.05 : 0);
}

/** From 0, if the cells cannot be this field's, to 1. Words can be translated, so they always can. */
function fitOf(field: FieldDefinition, index: number, sample: Cells[]): number {
  const how = { ...LENIENT, stated: { ...LENIENT.stated, unit: 'fraction' as const } };
  const readings = sample.flatMap(
    ({ cells, kinds }) => readCell(bareText(cells[index] ?? ''), field, how, kinds?.[index]) ?? [],
  );
  if (readings.length === 0) return 0.01;
  const fitting = readings.filter((it) => 'value' in it && 'value' in cleanValue(field, it.value));
  const share = fitting.length / readings.length;
  return takesWords(field) ? Math.max(share, 0.01) : share;
}

/** Whether a field has a fixed set of values, onto which a file's own words may need mapping. */
export function takesWords({ type }: FieldDefinition): boolean {
  return type === 'choice' || type === 'boolean' || type === 'country';
}
