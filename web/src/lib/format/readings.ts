import type { Check, Reading } from '../api/fragments.ts';
import { compareExact, formatNumber, type NumberFormat } from './numbers.ts';
import { formatPlain, lowerFirst } from './words.ts';

const USUAL_DIGITS = { MONEY: 2, PERCENT: 1, NUMBER: 2 };
const MOST_DIGITS = 10;

/** For each operator: the orders of value and threshold that meet it, and its words. */
const COMPARISONS: Record<string, { metBy: number[]; met: string; unmet: string }> = {
  '<': { metBy: [-1], met: 'below', unmet: 'not below' },
  '<=': { metBy: [-1, 0], met: 'at or below', unmet: 'above' },
  '>': { metBy: [1], met: 'above', unmet: 'not above' },
  '>=': { metBy: [0, 1], met: 'at or above', unmet: 'below' },
  '==': { metBy: [0], met: 'equal', unmet: 'different' },
  '!=': { metBy: [-1, 1], met: 'different', unmet: 'equal' },
};

const MEMBERSHIP: Record<string, string> = { in: 'listed', 'not in': 'not listed' };

type Numeric = Reading & { format: NumberFormat; number: string; value: string };

function isNumeric(reading: Reading | null): reading is Numeric {
  return !!reading && reading.number !== null && reading.format in USUAL_DIGITS;
}

export function formatReading(reading: Reading, currency: string): string {
  if (reading.error) return 'unknown';
  if (!isNumeric(reading)) return lowerIfWord(reading);
  return formatNumber(reading.number, reading.format, currency, USUAL_DIGITS[reading.format]);
}

function lowerIfWord({ value }: Reading): string {
  if (value === null) return 'not given';
  const isOurWord = typeof value === 'boolean' || (Array.isArray(value) && value.length === 0);
  return isOurWord ? formatPlain(value).toLowerCase() : formatPlain(value);
}

export interface CheckInWords {
  label: string;
  value: string;
  thresholdLabel: string;
  threshold: string | null;
  /** How the value stands to the threshold. */
  relation: string;
}

/** Adds digits until two numbers that differ also look different. */
function compareNumbers(subject: Numeric, threshold: Numeric, operator: string, currency: string) {
  const order = compareExact(subject.value, threshold.value);
  const show = ({ number }: Numeric, digits: number) =>
    formatNumber(number, subject.format, currency, digits);
  const looksEqual = (digits: number) => show(subject, digits) === show(threshold, digits);
  const usual = USUAL_DIGITS[subject.format];
  let digits = usual;
  // A limit of 44.75% must not read as 44.8%.
  while (show(threshold, digits) !== show(threshold, usual + 2) && digits < usual + 2) digits++;
  while (order !== 0 && looksEqual(digits) && digits < MOST_DIGITS) digits++;
  const hair = order !== 0 && looksEqual(digits) ? `just ${order > 0 ? 'over' : 'under'} ` : '';
  const words = COMPARISONS[operator];
  return {
    value: hair + show(subject, digits),
    threshold: show(threshold, digits),
    relation: (words?.metBy.includes(order) ? words.met : words?.unmet) ?? '',
  };
}

export function describeCheck(check: Check, currency: string): CheckInWords {
  const { subject, threshold } = check;
  const operator = check.operator ?? '';
  const labels = {
    label: subject.label,
    thresholdLabel: lowerFirst(threshold?.label || 'against'),
  };
  if (isNumeric(subject) && isNumeric(threshold)) {
    return { ...labels, ...compareNumbers(subject, threshold, operator, currency) };
  }
  // Only the policy knows the order of choices and the regions of a country, so this names the test.
  const test = COMPARISONS[operator]?.met ?? MEMBERSHIP[operator];
  return {
    ...labels,
    value: formatReading(subject, currency),
    threshold: threshold && formatReading(threshold, currency),
    relation: test ? `fires if ${test}` : '',
  };
}
