import { isDate } from '../../policy/fields/clean-value.ts';
import { setting } from '../wording.ts';
import type { Conventions, DateOrder, Reading } from './conventions.ts';

const MAX_LENGTH = 80;
const DAY_MS = 86_400_000;
const SERIAL_EPOCHS_MS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const LAST_SERIAL = 2_957_003;
const MONTH_NAMES =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const TIME =
  /(?:T|,? +)\d{1,2}:\d{2}(?::\d{2}(?:\.\d+)?)? ?(?:[ap]m)? ?(?:Z|UTC|[+-]\d{2}:?\d{2})?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const NOT_A_DATE = { problem: 'is not a real date. Write it as YYYY-MM-DD' };

function partsOf(cell: string): string[] {
  if (cell.length > MAX_LENGTH) return [];
  const date = cell.replace(TIME, '').replace(WEEKDAY, '');
  const compact = /^(\d{4})(\d{2})(\d{2})$/.exec(date);
  if (compact) return compact.slice(1);
  return date
    .replace(/(?<=\d)(st|nd|rd|th)\b/i, '')
    .split(/[\s,./-]+/)
    .filter(Boolean);
}

function toIso(year: string, month: string, day: string): string | null {
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isDate(iso) ? iso : null;
}

function monthNumber(word: string): string | null {
  const at = MONTH_NAMES.findIndex((name) => name.startsWith(word.toLowerCase()));
  return word.length >= 3 && at >= 0 ? String(at + 1) : null;
}

/** The order that this cell shows its column to use. */
export function dateOrderClue(cell: string): DateOrder | undefined {
  const [first = '', second = '', year = ''] = partsOf(cell);
  const [dmy, mdy] = [toIso(year, second, first), toIso(year, first, second)];
  if (dmy && !mdy) return 'dmy';
  return mdy && !dmy ? 'mdy' : undefined;
}

export function readDate(cell: string, how: Conventions): Reading {
  if (/^\d{5}(\.\d+)?$/.test(cell)) return readSerial(Number.parseInt(cell, 10), how);
  const [first, second, third, ...others] = partsOf(cell);
  if (!first || !second || !third || others.length > 0) return NOT_A_DATE;
  const found = (iso: string | null) => (iso ? { value: iso } : NOT_A_DATE);
  if (/^\d{4}$/.test(first)) return found(toIso(first, monthNumber(second) ?? second, third));
  if (/^\d{2}$/.test(third)) return { problem: 'has no century. Write the year in four digits' };
  const [monthFirst, monthSecond] = [monthNumber(first), monthNumber(second)];
  if (monthFirst) return found(toIso(third, monthFirst, second));
  if (monthSecond) return found(toIso(third, monthSecond, first));

  const readings = { dmy: toIso(third, second, first), mdy: toIso(third, first, second) };
  const { dmy, mdy } = readings;
  const { dateOrder } = how.stated;
  const option = (order: DateOrder) => setting(how.stated, 'date-order', order);
  if (dateOrder) {
    const value = readings[dateOrder];
    return value ? { value } : { problem: `is not a real date under ${option(dateOrder)}` };
  }
  if (!dmy || !mdy || dmy === mdy) return found(dmy ?? mdy);
  if (how.inferred.dateOrder) return found(readings[how.inferred.dateOrder]);
  return {
    problem: `could be ${dmy} or ${mdy}. Use ${option('dmy')} for the first, or ${option('mdy')}`,
  };
}

/** The day that a spreadsheet's number stands for. Null if it stands for none. */
export function dateOfSerial(days: number, system: '1900' | '1904'): string | null {
  // The 1900 system counts a 29 February 1900, which never was.
  const isEarly = system === '1900' && days <= 60;
  if (days < 0 || days > LAST_SERIAL || (isEarly && days % 60 === 0)) return null;
  const time = SERIAL_EPOCHS_MS[system] + (isEarly ? days + 1 : days) * DAY_MS;
  return new Date(time).toISOString().slice(0, 10);
}

/** Spreadsheets count days from one of two starts, and the number does not say which. */
function readSerial(days: number, { stated }: Conventions): Reading {
  const value = dateOfSerial(days, stated.dateSystem ?? '1900');
  if (value === null) return NOT_A_DATE;
  if (stated.dateSystem) return { value };
  const option = (system: string) => setting(stated, 'date-system', system);
  return {
    problem:
      `looks like a spreadsheet's day number, for ${value} or ${dateOfSerial(days, '1904')}. ` +
      `Use ${option('1900')} for the first, which is the usual one, or ${option('1904')}`,
  };
}
