import { Exact } from '../../policy/exact.ts';
import { dateOfSerial } from '../cells/date.ts';

/** A spreadsheet keeps this many digits. The rest of what it stores is the noise of floats. */
const PRECISION = 15;
const HUNDRED = Exact.of(100n);
const DAY_SECONDS = 86_400;
const LITERAL = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\p{Sc})|\[(?![hms]+\])[^\]]*\]|[_*]./giu;

/** What a cell's format adds to the meaning of its number. */
export type NumberFormat =
  | { kind: 'date' | 'time' | 'percent' }
  /** As `00000` or `000-00-0000`, which keeps an id's leading zeros. */
  | { kind: 'digits'; mask: string }
  /** With a currency or a unit that the format writes beside it, or with none. */
  | { kind: 'plain'; mark: string };

export const GENERAL: NumberFormat = { kind: 'plain', mark: '' };

/** The formats that a workbook names by number alone (ECMA-376, 18.8.30). */
export function builtInFormat(id: number): NumberFormat {
  const isIn = (from: number, to: number) => id >= from && id <= to;
  if (isIn(9, 10)) return { kind: 'percent' };
  if (isIn(18, 21) || isIn(45, 47)) return { kind: 'time' };
  return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? { kind: 'date' } : GENERAL;
}

export function parseFormat(code: string): NumberFormat {
  const [positive = ''] = /^(?:"[^"]*"|\\.|[^;])*/.exec(code) ?? [];
  const marks: string[] = [];
  const pattern = positive.replace(/general/gi, '').replace(LITERAL, (_, ...groups) => {
    marks.push(groups.slice(0, 4).find(Boolean) ?? '');
    return '';
  });
  if (/[dy]|mmm/i.test(pattern)) return { kind: 'date' };
  if (/[hms]/i.test(pattern)) return { kind: 'time' };
  if (pattern.includes('%')) return { kind: 'percent' };
  const mask = positive.replace(/["\\]/g, '');
  if (/^0[0 -]*0$/.test(mask)) return { kind: 'digits', mask };
  // A comma after the digits shows thousands, so the "k" beside it is not true of the number.
  const isScaled = /[0#?],+(?![0#?,])/.test(pattern);
  const mark = marks.join('').replace(isScaled ? /\P{Sc}/gu : /[()-]/g, '');
  return { kind: 'plain', mark: mark.trim() };
}

/** A stored number as a person would write it. Null if it is none. */
export function writeNumber(
  stored: string,
  format: NumberFormat,
  dateSystem: '1900' | '1904',
): string | null {
  const number = Number(stored);
  if (!Number.isFinite(number)) return null;
  if (format.kind === 'date') return writeDate(number, dateSystem);
  if (format.kind === 'time') return timeOf(number);
  // Written as a spreadsheet would, which no field takes for a whole id.
  if (Math.abs(number) >= 10 ** PRECISION) return number.toExponential(5).toUpperCase();
  const text = plainDigits(number);
  if (format.kind === 'percent') return `${Exact.parse(text)?.times(HUNDRED) ?? text}%`;
  if (format.kind === 'digits') return /^\d+$/.test(text) ? masked(text, format.mask) : text;
  if (format.kind !== 'plain' || format.mark === '') return text;
  return /\p{Sc}$/u.test(format.mark) ? `${format.mark}${text}` : `${text} ${format.mark}`;
}

function plainDigits(number: number): string {
  const text = String(Number(number.toPrecision(PRECISION)));
  return text.includes('e') ? (Exact.parse(text)?.toString() ?? text) : text;
}

function masked(digits: string, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  if (digits.length > places) return digits;
  const padded = [...digits.padStart(places, '0')];
  return mask.replace(/0/g, () => padded.shift() ?? '');
}

function writeDate(serial: number, dateSystem: '1900' | '1904'): string | null {
  const days = Math.floor(Math.round(serial * DAY_SECONDS) / DAY_SECONDS);
  const date = dateOfSerial(days, dateSystem);
  return date && (timeOf(serial) === '00:00:00' ? date : `${date} ${timeOf(serial)}`);
}

function timeOf(serial: number): string {
  const seconds = Math.round(Math.abs(serial % 1) * DAY_SECONDS);
  return new Date(seconds * 1_000).toISOString().slice(11, 19);
}
