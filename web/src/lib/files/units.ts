import type { ColumnUnit } from './operations.ts';

const WORDS: Record<ColumnUnit, string> = {
  PERCENT: 'percent (45)',
  FRACTION: 'fraction (0.45)',
  THOUSANDS: 'thousands',
  YEARLY_TO_MONTHLY: 'yearly to monthly',
  MONTHLY_TO_YEARLY: 'monthly to yearly',
  YEARS_TO_MONTHS: 'years to months',
  AS_WRITTEN: 'as written',
};

export const unitKey = (units: ColumnUnit[]): string => units.toSorted().join();

/** Each unit by itself, and thousands together with a change of period. */
export function unitChoices(offered: ColumnUnit[]) {
  const periods = offered.includes('THOUSANDS') ? offered.filter((it) => it.includes('_TO_')) : [];
  const choices: ColumnUnit[][] = [
    ...offered.map((unit) => [unit]),
    ...periods.map((unit): ColumnUnit[] => ['THOUSANDS', unit]),
  ];
  return choices.map((units) => ({
    units,
    key: unitKey(units),
    label: `Unit: ${units.map((unit) => WORDS[unit]).join(', ')}`,
  }));
}
