import type { Reason } from '../api/fragments.ts';
import { formatCount } from './numbers.ts';

/** `incomeMonthly`, `self_employed` and `RUN_STARTED` as the start of a sentence. */
export function humanize(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[._-]+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/\b(api|id|kyc|aml|dti|ltv)\b/g, (initials) => initials.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Leaves initials such as KYC alone. */
export function lowerFirst(text: string): string {
  return text.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
}

export function formatPlain(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (Array.isArray(value)) return value.map(formatPlain).join(', ') || 'None';
  return value === null || value === undefined ? 'None' : String(value);
}

/** Replaces the reason codes in one of the server's sentences with their texts. */
export function spellOutReasons(sentence: string, reasons: readonly Reason[]): string {
  return sentence.replace(/\b[A-Z][A-Z\d_]+\b/g, (code) => {
    const text = reasons.find((reason) => reason.code === code)?.text;
    return text ? `“${text}”` : code;
  });
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** Long lists count no further than one more than this, so that they stay quick. */
const MOST_COUNTED = 10_000;

export function countedUpTo(count: number, noun: string): string {
  return count > MOST_COUNTED ? `Over ${counted(MOST_COUNTED, noun)}` : counted(count, noun);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
