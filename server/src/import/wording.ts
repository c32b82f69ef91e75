/** Whether a message names a setting as a command's option, or as a form's label. */
export type Wording = 'command' | 'form';

/** The labels are the console's, and the API's descriptions give them too. */
const LABELS = {
  'bad-column': 'Column that says a loan went bad',
  'bad-value': 'Words for bad',
  'good-value': 'Words for repaid',
  'lower-is-safer': 'A lower score is safer',
  'date-order': 'Dates',
  'date-system': 'Spreadsheet days count from',
  column: 'Column',
  decimal: 'Decimal mark',
  encoding: 'Encoding',
  range: 'Of a range, take',
  set: 'Same for every row',
  sheet: 'Sheet',
  unit: 'Unit',
  value: 'Translated words',
};
const VALUE_LABELS: Record<string, string> = { dmy: 'day first', mdy: 'month first' };

export type Setting = keyof typeof LABELS;

export interface Worded {
  /** A command's, unless it is given. */
  wording?: Wording;
}

/** `--decimal point`, or `“Decimal mark: point”`. A form shows a field's settings at that field. */
export function setting(
  { wording }: Worded,
  name: Setting,
  value?: string,
  field?: string,
): string {
  if (wording !== 'form') {
    return value === undefined ? `--${name}` : `--${name} ${field ? `${field}=` : ''}${value}`;
  }
  if (value === undefined) return `“${LABELS[name]}”`;
  const words = name === 'unit' ? value.replaceAll('-', ' ') : (VALUE_LABELS[value] ?? value);
  return `“${LABELS[name]}: ${words}”`;
}
