import { isNumeric } from '../../policy/fields/clean-value.ts';
import type { FieldDefinition } from '../../policy/index.ts';
import { isCurrencySign } from '../cells/currency.ts';
import { termsOf } from './terms.ts';

/** Scales that no unit converts, as `termsOf` spells them. */
const PERIODS = /^((bi)?week(ly)?|wk|fortnight(ly)?|hour(ly)?|hr|day|daily|quarter(ly)?)$/;
const SCALES = /^(cent|pence|million|lakh|crore|log|ln)$/;
/** Other codes count only in brackets, because some are words, as ALL and TOP are. */
const CURRENCY =
  /[A-Z]{0,2}\p{Sc}|(?<=[([] ?(?:in )?)[A-Z]{3}(?= ?[)\]])|(?<=[ _.])(?:usd|eur|gbp|chf|cad|aud|inr|kes)$/giu;

/** The word by which a header says that its numbers are on a scale that cannot be converted. */
export function foreignScale(header: string, field: FieldDefinition): string | undefined {
  if (!isNumeric(field.type)) return undefined;
  const own = termsOf(`${field.name} ${field.label} ${field.unit ?? ''}`);
  // "Inquiries in 180 days" has a period, and is a plain count.
  const hasPeriod = own.has('month') || own.has('year');
  const isOfPeriod = hasPeriod && (field.type === 'money' || field.unit !== null);
  return [...termsOf(header).difference(own)].find(
    (term) => (isOfPeriod && PERIODS.test(term)) || (field.type === 'money' && SCALES.test(term)),
  );
}

/** The currency signs and codes in a header such as `Amount (EUR)`. */
export function currenciesIn(header: string): string[] {
  return (header.match(CURRENCY) ?? [])
    .map((sign) => (isCurrencySign(sign) ? sign : sign.slice(-1)))
    .filter((sign) => isCurrencySign(sign) && sign !== 'all');
}

export function saysPercent(header: string): boolean {
  return /%|(?<![a-z])(pct|per ?cent(age)?)(?![a-z])/i.test(header.replace(/(?<=[a-z])P/g, ' P'));
}
