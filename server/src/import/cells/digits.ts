import { Exact } from '../../policy/exact.ts';
import type { DecimalMark } from './conventions.ts';

/** Groups of three, or India's groups of two before the last three. */
function pattern(decimal: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?<mark>[${group} '’])(?:(?:\\d{3}\\k<mark>)*|(?:\\d{2}\\k<mark>)+)\\d{3}`;
  return new RegExp(
    `^(?<whole>\\d*|${grouped})(?:[${decimal}](?<part>\\d*))?(?<exponent>[eE][+-]?\\d{1,2})?$`,
  );
}

const PATTERNS = { point: pattern('.', ','), comma: pattern(',', '.') };

/** The unsigned number that these digits are under one decimal mark. Null if they are none. */
export function readDigits(digits: string, decimal: DecimalMark): Exact | null {
  const { whole = '', part = '', exponent = '' } = PATTERNS[decimal].exec(digits)?.groups ?? {};
  if (whole === '' && part === '') return null;
  return Exact.parse(`${whole.replace(/\D/g, '') || '0'}.${part || '0'}${exponent}`);
}

/** The decimal mark without which these digits would be no number, if there is one. */
export function provenMark(digits: string): DecimalMark | undefined {
  const asPoint = PATTERNS.point.test(digits);
  if (asPoint === PATTERNS.comma.test(digits)) return undefined;
  return asPoint ? 'point' : 'comma';
}
