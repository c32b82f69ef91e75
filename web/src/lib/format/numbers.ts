export type NumberFormat = 'MONEY' | 'PERCENT' | 'NUMBER';

const formatters = new Map<string, Intl.NumberFormat>();

function formatter(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = JSON.stringify(options);
  const known = formatters.get(key) ?? new Intl.NumberFormat('en', options);
  formatters.set(key, known);
  return known;
}

/** Intl reads a decimal string exactly, so a value never passes through a binary float. */
export function formatNumber(
  value: string | number,
  format: NumberFormat,
  currency: string,
  digits: number,
): string {
  const exact = value as Intl.StringNumericLiteral;
  if (format === 'MONEY' && currency) {
    return formatter({
      style: 'currency',
      currency,
      currencyDisplay: 'code',
      maximumFractionDigits: digits,
      trailingZeroDisplay: 'stripIfInteger',
    }).format(exact);
  }
  const style = format === 'PERCENT' ? 'percent' : 'decimal';
  return formatter({ style, maximumFractionDigits: digits }).format(exact);
}

export function formatCount(count: number): string {
  return formatNumber(count, 'NUMBER', '', 0);
}

/** Numerator and denominator of `0.45` or `1/3`. */
function toRatio(exact: string): [bigint, bigint] {
  const [decimal = '0', divisor = '1'] = exact.split('/');
  const [whole = '0', places = ''] = decimal.split('.');
  return [BigInt(whole + places), BigInt(divisor) * 10n ** BigInt(places.length)];
}

/** One of the API's exact numbers to twelve places, as `formatNumber` takes it. */
export function toDecimal(exact: string): string {
  const [numerator, denominator] = toRatio(exact);
  return `${(numerator * 10n ** 12n) / denominator}e-12`;
}

/** -1, 0 or 1, for two of the API's exact numbers. */
export function compareExact(left: string, right: string): number {
  const [a, b] = toRatio(left);
  const [c, d] = toRatio(right);
  return Math.sign(Number(a * d - c * b));
}
