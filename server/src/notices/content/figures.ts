import { Exact } from '../../policy/index.ts';
import { placesOf } from '../../policy/pricing/money.ts';

const HUNDRED = Exact.of(100n);

// Intl takes a decimal string as it is, so no figure passes through a float.
function formatted(decimal: string, least: number, most: number): string {
  const options = { minimumFractionDigits: least, maximumFractionDigits: most };
  return new Intl.NumberFormat('en-US', options).format(decimal as `${number}`);
}

export function money(amount: string, currency: string): string {
  const places = placesOf(currency);
  return `${currency} ${formatted(amount, places, places)}`;
}

export function percent(fraction: string): string {
  return `${formatted(Exact.parse(fraction)?.times(HUNDRED).toDecimal(6) ?? '', 2, 6)}%`;
}

export function day(date: Date): string {
  return date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}

/** With the time, as a deadline does not wait for the end of its day. */
export function deadline(date: Date): string {
  return `${day(date)} at ${date.toISOString().slice(11, 16)} UTC`;
}
