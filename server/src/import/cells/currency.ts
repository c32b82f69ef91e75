const CODES = new Set(Intl.supportedValuesOf('currency'));
const LOCAL_SIGNS: Record<string, string[]> = {
  KES: ['ksh', 'kshs'],
  INR: ['rs'],
  CHF: ['fr', 'sfr'],
  USD: ['us$'],
};

const signsByCode = new Map<string, Set<string>>();

function signsOf(code: string): Set<string> {
  return signsByCode.get(code) ?? remember(code);
}

function remember(code: string): Set<string> {
  const symbols = (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat('en', { style: 'currency', currency: code, currencyDisplay })
      .formatToParts(1)
      .filter(({ type }) => type === 'currency')
      .map(({ value }) => value),
  );
  const signs = new Set([code, ...symbols, ...(LOCAL_SIGNS[code] ?? [])].map(simplify));
  signsByCode.set(code, signs);
  return signs;
}

function simplify(sign: string): string {
  return sign.toLowerCase().replace(/[.\s]/g, '');
}

export function isSignOf(code: string, sign: string): boolean {
  return signsOf(code).has(simplify(sign));
}

/** Leaves out lone letters such as K, which more often means thousands than kyats. */
export function isCurrencySign(sign: string): boolean {
  return (
    /^[A-Z]{0,2}\p{Sc}$/u.test(sign) ||
    CODES.has(sign.toUpperCase()) ||
    Object.values(LOCAL_SIGNS).some((signs) => signs.includes(simplify(sign)))
  );
}
