import { isSignOf } from '../import/cells/currency.ts';
import { Exact } from '../policy/exact.ts';
import type { FieldDefinition, FieldValues, Policy } from '../policy/index.ts';
import type { Figure, Measure } from './read/reading.ts';
import { anyPhrase, plain } from './read/words.ts';

const PLACES = 2;
const INCOME = 'income, salary, wages?, earnings';
const REVENUE = 'revenue, turnover, sales';

/** A field is known by the words in its name and label. */
const FIELD_WORDS: Record<Measure, RegExp> = {
  MONEY_IN: anyPhrase(`${INCOME}, ${REVENUE}, money in, inflows?`),
  MONEY_OUT: anyPhrase('expenses?, expenditure, outgoings, spending, money out, outflows?'),
  CLOSING_BALANCE: anyPhrase(
    '(?:closing|account|bank|cash) balance, ^balance, liquid assets, savings',
  ),
  GROSS_INCOME: anyPhrase(INCOME),
  NET_INCOME: anyPhrase(`net(?: \\w+)? (?:income|salary|pay), income(?: \\w+)? net, take home`),
  REVENUE: anyPhrase(REVENUE),
};
const NET = anyPhrase('net, take home');
const SOMEONE_ELSES = anyPhrase('other, co, spouse, partner, guarantor, household, rental');
const FIELD_PERIODS: [RegExp, Exact, string][] = [
  [anyPhrase('month, monthly'), Exact.of(1n), 'a month'],
  [anyPhrase('annual, annum, year, yearly'), Exact.of(12n), 'a year'],
  [anyPhrase('week, weekly'), Exact.of(3n, 13n), 'a week'],
];

/** A figure, set against the field that it speaks of. */
export interface Proposal {
  field: FieldDefinition;
  declared: string | null;
  /** In the field's period and currency. Null where the figure cannot be brought to them. */
  value: string | null;
  /** The value less what is declared. */
  gap: string | null;
  /** How the value follows from the figure. */
  working: string | null;
  /** Why it cannot be accepted. */
  obstacle: string | null;
}

export interface Declaration {
  policy: Policy;
  fields: FieldValues;
  currency: string;
}

export function proposalsFor(
  figure: Figure,
  { policy, fields, currency }: Declaration,
): Proposal[] {
  return policy.fields
    .filter((field) => speaksOf(figure.measure, field))
    .map((field) => {
      const declared = Exact.parse(String(fields[field.name] ?? ''));
      const base = { field, declared: declared?.toString() ?? null };
      const converted = convert(figure, field, currency);
      if (typeof converted === 'string') {
        return { ...base, value: null, gap: null, working: null, obstacle: converted };
      }
      const value = Exact.parse(converted.value.toDecimal(PLACES)) ?? converted.value;
      const gap = declared && value.minus(declared).toString();
      const obstacle = gap === '0' ? 'It is what the application already says.' : null;
      return { ...base, value: value.toString(), gap, working: converted.working, obstacle };
    });
}

function wordsOf({ name, label }: FieldDefinition): string {
  return `${plain(name)}, ${plain(label)}`;
}

function speaksOf(measure: Measure, field: FieldDefinition): boolean {
  const words = wordsOf(field);
  if (field.type !== 'money' || !['decision', 'advisory'].includes(field.class)) return false;
  if (SOMEONE_ELSES.test(words) || (measure === 'GROSS_INCOME' && NET.test(words))) return false;
  return FIELD_WORDS[measure].test(words);
}

/** The figure in the field's terms, or why it cannot be put in them. */
function convert(
  { measure, amount, currency, period, obstacle }: Figure,
  field: FieldDefinition,
  wanted: string,
): { value: Exact; working: string } | string {
  const exact = Exact.parse(amount) as Exact;
  if (obstacle) return obstacle;
  if (currency && !isSignOf(wanted, currency)) {
    return `The document is in ${currency}, and the application in ${wanted}.`;
  }
  if (exact.numerator < 0n) return 'The amount is below zero.';
  const caveats = [
    measure === 'MONEY_IN' && 'Money in is after tax, and includes transfers and refunds.',
    !currency && `The document names no currency, so this takes it to be in ${wanted}.`,
  ].filter(Boolean);
  const workingOf = (sentence: string) => [sentence, ...caveats].join(' ');
  if (measure === 'CLOSING_BALANCE') {
    return { value: exact, working: workingOf('The balance of this one account.') };
  }
  const [, months, per] = FIELD_PERIODS.find(([pattern]) => pattern.test(wordsOf(field))) ?? [];
  if (!months) return `The name of ${field.label} does not say whether it is monthly or yearly.`;
  if (!period) return 'The document gives no period, or too short a one, to work this out from.';
  const value = exact.times(months).dividedBy(Exact.parse(period.months) as Exact);
  const sentence =
    period.words === per
      ? `${amount} ${per}.`
      : `${amount} ${period.words} is ${value.toDecimal(PLACES)} ${per}.`;
  return { value, working: workingOf(sentence) };
}
