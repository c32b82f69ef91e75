import { Exact } from '../exact.ts';

// ISO 4217. Not from Intl, whose figures change with Node's version, as a replay then would.
const UNUSUAL_PLACES: [number, string][] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

/** How many decimal places the currency's minor unit has. */
export function placesOf(currency: string): number {
  return UNUSUAL_PLACES.find(([, codes]) => codes.includes(currency))?.[0] ?? 2;
}

/** In cents, or whatever the currency's minor unit is. It may hold a part of one. */
export function inMinorUnits(amount: Exact, currency: string): Exact {
  return amount.times(Exact.of(10n ** BigInt(placesOf(currency))));
}

export function fromMinorUnits(units: bigint, currency: string): string {
  const places = placesOf(currency);
  return Exact.of(units, 10n ** BigInt(places)).toDecimal(places);
}

/** Why this cannot be an amount of the currency, to follow its name. Null if it can. */
export function minorUnitProblem(amount: Exact, currency: string): string | null {
  if (inMinorUnits(amount, currency).isInteger()) return null;
  const places = placesOf(currency);
  const rule = places === 0 ? 'be a whole number' : `have at most ${places} decimal places`;
  return `must ${rule} in ${currency}`;
}
