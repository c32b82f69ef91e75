import { formatNumber } from '#lib/format/numbers.ts';
import { formatPlain, humanize } from '#lib/format/words.ts';
import type { Parameter } from '../operations.ts';

type Format = Parameter['format'];

export const isNumeric = (format: Format) =>
  format === 'MONEY' || format === 'PERCENT' || format === 'NUMBER';

export const isDecimal = (text: string): boolean => /^-?(\d+\.?\d*|\.\d+)$/.test(text);

/** Moves the point in the text itself, since 0.07 × 100 is not 7 in a binary float. */
export function shiftPoint(decimal: string, places: 2 | -2): string {
  const [, sign = '', whole = '', part = ''] = /^(-?)(\d*)\.?(\d*)$/.exec(decimal) ?? [];
  const digits = `00${whole}${part}00`;
  const point = 2 + whole.length + places;
  const front = digits.slice(0, point).replace(/^0+/, '') || '0';
  const back = digits.slice(point).replace(/0+$/, '');
  return `${sign}${front}${back && `.${back}`}`;
}

/** A list is typed with commas, unless an item has one. */
export const takesLines = (value: unknown): boolean =>
  Array.isArray(value) && value.some((item) => String(item).includes(','));

export function toText(value: unknown, format: Format): string {
  if (Array.isArray(value)) return value.join(takesLines(value) ? '\n' : ', ');
  const text = String(value);
  return format === 'PERCENT' && isDecimal(text) ? shiftPoint(text, 2) : text;
}

/** What to send in place of `present`. Null where a number is needed and the text is not one. */
export function fromText(text: string, present: unknown, format: Format): unknown {
  if (Array.isArray(present)) {
    return text
      .split(takesLines(present) ? '\n' : ',')
      .map((item) => item.trim())
      .filter(Boolean);
  }
  if (format === 'BOOLEAN') return text === 'true';
  if (!isNumeric(format)) return text;
  const number = format === 'PERCENT' ? text.trim().replace(/\s*%$/, '') : text.trim();
  if (!isDecimal(number)) return null;
  return format === 'PERCENT' ? shiftPoint(number, -2) : number;
}

export function describe(value: unknown, format: Format): string {
  const isNumber = isNumeric(format) && typeof value === 'string' && isDecimal(value);
  return isNumber ? formatNumber(value, format, '', 20) : formatPlain(value);
}

/** A label such as "Limit" is clear beside its rule's value, but not alone in a list. */
export function labelOf({ name, label }: Parameter, all: Parameter[]): string {
  const inWords = humanize(name);
  const isShared = all.some((it) => it.label === label && it.name !== name);
  return isShared || inWords.endsWith(` ${label.toLowerCase()}`) ? inWords : label;
}
