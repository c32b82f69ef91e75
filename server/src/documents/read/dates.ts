import { readDate } from '../../import/cells/date.ts';
import { Exact } from '../../policy/exact.ts';
import type { Period } from './reading.ts';

const DAY_MS = 86_400_000;
/** 365.25 days over 12. */
const MONTH_DAYS = Exact.of(487n, 16n);
const SLACK_DAYS = 3;
/** Entries over fewer days than this say little of a month. */
const LEAST_DAYS = 21;

const NUMERIC = String.raw`\d{4}[-/.]\d{1,2}[-/.]\d{1,2}|\d{1,2}[-/.]\d{1,2}[-/.](?:\d{4}|\d{2})`;
export const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';
const NAMED = String.raw`\d{1,2}(?:st|nd|rd|th)?[ -]${MONTH}[ ,-]+(?:\d{4}|\d{2})|${MONTH} \d{1,2},? \d{4}`;
const YEARLESS = String.raw`\d{1,2}/\d{1,2}|\d{2}\.\d{2}\.|\d{1,2}[ -]${MONTH}|${MONTH} \d{1,2}`;
export const DATE = `(?:${NUMERIC}|${NAMED})`;
const RANGE = new RegExp(`(${DATE}) ?(?:to|through|thru|until|bis|au|al|[-–—]) ?(${DATE})`, 'i');
const LEADING = new RegExp(`^(?:${DATE}|${YEARLESS})(?=\\s|$)`, 'i');

/** The date with which a line of a PDF starts. Statements often leave the year out. */
export function leadingDate(text: string): string | undefined {
  return LEADING.exec(text)?.[0];
}

function toDay(cell: string, dateOrder: 'dmy' | 'mdy'): number | null {
  const full = cell.replace(/^(\w{1,2}[-/. ]\w{1,9}[-/. ])(\d{2})(?=$| \d+:)/, '$120$2');
  const reading = readDate(full, { stated: { dateOrder }, inferred: {} });
  return 'value' in reading ? Date.parse(String(reading.value)) / DAY_MS : null;
}

export function isDate(cell: string): boolean {
  return toDay(cell, 'dmy') !== null || toDay(cell, 'mdy') !== null;
}

export function isSorted(days: number[]): boolean {
  return days.every((day, at) => day >= (days[at - 1] ?? day));
}

/** Every way to read these dates as day numbers: none, one, or two if day and month could swap. */
export function readingsOfDates(cells: string[]): number[][] {
  // Nobody who writes dates with dots puts the month first.
  const isDotted = cells.every((cell) => /^\d{1,2}\.\d{1,2}\./.test(cell));
  const readings = (isDotted ? (['dmy'] as const) : (['dmy', 'mdy'] as const))
    .map((order) => cells.map((cell) => toDay(cell, order)))
    .filter((days) => days.every((day) => day !== null));
  const distinct = [...new Map(readings.map((days) => [days.join(), days])).values()];
  const inOrder = distinct.filter((days) => isSorted(days) || isSorted(days.toReversed()));
  return inOrder.length > 0 ? inOrder : distinct;
}

/** The readings of a range such as `1 March 2025 to 31 March 2025`, as first and last day. */
export function rangesIn(text: string): [number, number][] {
  const ends = RANGE.exec(text)?.slice(1) ?? [];
  return (ends.length > 0 ? readingsOfDates(ends) : []).flatMap(([first = 0, last = 0]) =>
    first <= last ? [[first, last]] : [],
  );
}

function between(first: number, last: number): string {
  const [from, to] = [first, last].map((day) => new Date(day * DAY_MS).toISOString().slice(0, 10));
  return `from ${from} to ${to}`;
}

function inMonths(months: number): string {
  return months === 1 ? 'in 1 month' : `in ${months} months`;
}

/** The period between two days that a document states. */
export function statedPeriod(first: number, last: number): Period | null {
  const days = last - first + 1;
  if (days < LEAST_DAYS) return null;
  const exact = Exact.of(BigInt(days)).dividedBy(MONTH_DAYS);
  const whole = exact.round();
  const offDays = Number(exact.minus(whole).times(MONTH_DAYS).abs().toDecimal(1));
  return offDays <= SLACK_DAYS
    ? { months: `${whole}`, words: `${inMonths(Number(`${whole}`))} ${between(first, last)}` }
    : { months: `${exact}`, words: `in the ${days} days ${between(first, last)}` };
}

/** Rounded up, as two pay days a month apart would otherwise pass for one month's income. */
export function periodOfEntries(days: number[]): Period | null {
  const sorted = days.toSorted((a, b) => a - b);
  const [first = 0, last = 0] = [sorted[0], sorted.at(-1)];
  if (last - first + 1 < LEAST_DAYS) return null;
  const [from, to] = [new Date(first * DAY_MS), new Date(last * DAY_MS)];
  const months =
    12 * (to.getUTCFullYear() - from.getUTCFullYear()) +
    (to.getUTCMonth() - from.getUTCMonth()) +
    (to.getUTCDate() >= from.getUTCDate() ? 1 : 0);
  const words = `${inMonths(months)}, going by entries ${between(first, last)}`;
  return { months: String(months), words };
}
