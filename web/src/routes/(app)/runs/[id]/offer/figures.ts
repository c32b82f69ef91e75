import { formatNumber } from '#lib/format/numbers.ts';

/** Some currencies have three or four decimal places, and an offer's are never rounded. */
export function formatMoney(amount: string, currency: string): string {
  return formatNumber(amount, 'MONEY', currency, 4);
}

export const formatPercent = (fraction: string): string => formatNumber(fraction, 'PERCENT', '', 6);

/** A typed figure as the API takes it. What is not plainly a number is left for it to refuse. */
export function plainNumber(typed: string): string | null {
  const text = typed.trim();
  return (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(',', '') : text) || null;
}

/** `17.9` as `0.179`, by moving the point, so that no binary float comes between. */
export function fractionOfPercent(typed: string): string | null {
  const text = typed.replace('%', '').trim();
  const [, whole, places = ''] = /^(?=.*\d)(\d*)\.?(\d*)$/.exec(text) ?? [];
  if (whole === undefined) return text || null;
  const padded = whole.padStart(3, '0');
  return `${padded.slice(0, -2)}.${padded.slice(-2)}${places}`;
}
