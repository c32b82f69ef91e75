import { DATE, MONTH as MONTH_NAME, rangesIn } from '../dates.ts';
import type { Period } from '../reading.ts';
import { anyPhrase, plain } from '../words.ts';

export const YEAR: Period = { months: '12', words: 'a year' };
const MONTH: Period = { months: '1', words: 'a month' };

/** In this order, so that "bi-weekly" is not taken for "weekly". A year has 52 weeks of pay. */
const FREQUENCIES: { pattern: RegExp; days: [number, number]; period: Period }[] = [
  {
    pattern: anyPhrase('bi weekly, fortnightly, every (?:two|2) weeks'),
    days: [14, 14],
    period: { months: '6/13', words: 'every two weeks' },
  },
  {
    pattern: anyPhrase('(?:four|4) weekly, every (?:four|4) weeks'),
    days: [28, 28],
    period: { months: '12/13', words: 'every four weeks' },
  },
  {
    pattern: anyPhrase('semi monthly, twice (?:a month|monthly)'),
    days: [15, 16],
    period: { months: '1/2', words: 'twice a month' },
  },
  { pattern: anyPhrase('weekly'), days: [7, 7], period: { months: '3/13', words: 'a week' } },
  { pattern: anyPhrase('monthly, monatlich, mensuel, mensual'), days: [28, 31], period: MONTH },
];

const SAYS_FREQUENCY = anyPhrase(
  'frequency, pay (?:period|cycle|schedule|basis|type), paid, payroll',
);
const SAYS_PERIOD = anyPhrase('period[eo]?, \\w*zeitraum, du');
const NAMES_MONTH =
  anyPhrase(`(?:month|period|pay slip|salary slip) (?:for|of)? ${MONTH_NAME} \\d{4},
  abrechnungsmonat, tax month`);

const [STARTS, ENDS] = ['start|begin|from', 'end|to'].map(
  (word) => new RegExp(`(?:period|pay) (?:${word})\\w*(?: date)?:? (${DATE})`, 'i'),
) as [RegExp, RegExp];

export function frequencyIn(words: string): Period | undefined {
  return FREQUENCIES.find(({ pattern }) => pattern.test(words))?.period;
}

/** How often the pay on a slip is paid. Null unless the slip says so in exactly one way. */
export function payPeriodOf(lines: string[]): Period | null {
  const words = lines.map(plain);
  const named = words
    .filter((text) => SAYS_FREQUENCY.test(text))
    .flatMap((text) => frequencyIn(text) ?? []);
  if (named.length > 0) return only(named);
  const ends = [STARTS, ENDS].map((label) => label.exec(lines.join('\n'))?.[1]);
  const dated = [...lines.filter((_, at) => SAYS_PERIOD.test(words[at] ?? '')), ends.join(' to ')]
    .flatMap(rangesIn)
    .flatMap(([first, last]) => frequencyOf(first, last) ?? []);
  if (dated.length > 0) return only(dated);
  return words.some((text) => NAMES_MONTH.test(text)) ? MONTH : null;
}

function frequencyOf(first: number, last: number): Period | undefined {
  const [start, next] = [first, last + 1].map((day) => new Date(day * 86_400_000).getUTCDate());
  const days = last - first + 1;
  // February has the length of four weeks, and its second half that of two.
  if (start === 1 && next === 1 && days <= 31) return MONTH;
  if (start === 16 && next === 1 && days <= 16) return FREQUENCIES[2]?.period;
  return FREQUENCIES.find(({ days: [least, most] }) => days >= least && days <= most)?.period;
}

function only(periods: Period[]): Period | null {
  return new Set(periods).size === 1 ? (periods[0] ?? null) : null;
}
