import { Exact } from '../../policy/exact.ts';
import { isNumeric } from '../../policy/fields/clean-value.ts';
import type { FieldDefinition } from '../../policy/index.ts';
import { quoted } from '../../policy/text.ts';
import { setting, type Worded } from '../wording.ts';
import { foreignScale } from './header-units.ts';
import { termsOf } from './terms.ts';

export const COLUMN_UNITS = [
  'percent',
  'fraction',
  'thousands',
  'yearly-to-monthly',
  'monthly-to-yearly',
  'years-to-months',
  'as-written',
] as const;

export type ColumnUnit = (typeof COLUMN_UNITS)[number];

const FACTORS: Partial<Record<ColumnUnit, Exact>> = {
  thousands: Exact.of(1_000n),
  'yearly-to-monthly': Exact.of(1n, 12n),
  'monthly-to-yearly': Exact.of(12n),
  'years-to-months': Exact.of(12n),
};
const [CENTS, TEN_PLACES] = [Exact.of(100n), Exact.of(10n ** 10n)];
const IN_THOUSANDS =
  /(?<![\d,.])000'?s?\b|\(\W?1,?000s?\)|thousand|\(\W?k\W?\)|\p{Sc}k\b|[ _.]k$/iu;

function periodIn(...names: string[]): 'month' | 'year' | null {
  const terms = termsOf(names.join(' '));
  if (terms.has('month') === terms.has('year')) return null;
  return terms.has('month') ? 'month' : 'year';
}

/** The units that make sense for a field. */
export function unitsFor(field: FieldDefinition): ColumnUnit[] {
  if (field.type === 'fraction') return ['percent', 'fraction'];
  if (!isNumeric(field.type)) return [];
  if (periodIn(field.unit ?? '') === 'month') return ['years-to-months', 'as-written'];
  const period = periodIn(field.name, field.label);
  const isOffered = {
    thousands: true,
    'yearly-to-monthly': field.type !== 'integer' && period !== 'year',
    'monthly-to-yearly': period !== 'month',
    'as-written': true,
  };
  return (Object.keys(isOffered) as (keyof typeof isOffered)[]).filter((unit) => isOffered[unit]);
}

/** What a header says of its numbers that the field does not. */
export function unitsInHeader(header: string, field: FieldDefinition): ColumnUnit[] {
  const [given, wanted] = [periodIn(header), periodIn(field.name, field.label)];
  const isSaid: Partial<Record<ColumnUnit, boolean>> = {
    thousands: IN_THOUSANDS.test(header) && !IN_THOUSANDS.test(field.label),
    'yearly-to-monthly': given === 'year' && wanted === 'month',
    'monthly-to-yearly': given === 'month' && wanted === 'year',
    'years-to-months': given === 'year',
  };
  return unitsFor(field).filter((unit) => isSaid[unit]);
}

/** Why a column cannot be read with these units. Null if it can. */
export function unitProblem(
  field: FieldDefinition,
  header: string,
  units: ColumnUnit[],
  worded: Worded,
): string | null {
  const option = (unit: ColumnUnit) => setting(worded, 'unit', unit, field.name);
  const offered = unitsFor(field);
  const stray = units.find((unit) => !offered.includes(unit));
  if (stray) {
    const others = offered.length > 0 ? `Its units are ${offered.join(', ')}.` : 'It is no number.';
    return `${option(stray)} does not apply to ${field.name}. ${others}`;
  }
  if (units.length > 1 && (units.length > 2 || !units.includes('thousands'))) {
    return `${units.map(option).join(' and ')} contradict each other. Keep one.`;
  }
  const scale = units.includes('as-written') ? undefined : foreignScale(header, field);
  if (scale) {
    return (
      `By the word ${quoted(scale)} in its header, ${quoted(header)} is not in the unit of ` +
      `${field.name}. Convert the column in the file, or use ${option('as-written')}.`
    );
  }
  const unheeded = unitsInHeader(header, field).filter((unit) => !units.includes(unit));
  if (unheeded.length === 0 || units.includes('as-written')) return null;
  return (
    `By its header, ${quoted(header)} is not in the unit of ${field.name}. ` +
    `Use ${unheeded.map(option).join(' and ')} to convert it, or ${option('as-written')}.`
  );
}

/** A twelfth may have no end, so it is cut: an income is then never overstated. */
export function convert(value: string, units: ColumnUnit[], { type }: FieldDefinition): string {
  let number = Exact.parse(value);
  if (!number) return value;
  for (const unit of units) number = number.times(FACTORS[unit] ?? Exact.of(1n));
  if (!units.includes('yearly-to-monthly')) return number.toString();
  const scale = type === 'money' ? CENTS : TEN_PLACES;
  return number.times(scale).floor().dividedBy(scale).toString();
}
