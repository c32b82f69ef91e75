import { textFault } from '../../support/text.ts';
import { Exact } from '../exact.ts';
import { FIELD_LIMITS } from '../limits.ts';
import type { FieldDefinition, FieldType, FieldValue } from '../types.ts';

/** A problem ends a sentence that starts with the field's name. It never repeats the value. */
export type Cleaned = { value: FieldValue } | { problem: string };

const TOO_LARGE = Exact.of(10n ** BigInt(FIELD_LIMITS.wholeDigits));
const FINEST_SCALE = 10n ** BigInt(FIELD_LIMITS.decimalPlaces);
const COUNTRY = /^[A-Za-z]{2}$/;
const CODE = /^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$/;
const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;
const DATE = /^\d{4}-\d{2}-\d{2}$/;

export function isNumeric(type: FieldType): boolean {
  return type === 'money' || type === 'integer' || type === 'number' || type === 'fraction';
}

/** Checks one value against its field, and gives it in the one form that is stored. */
export function cleanValue(field: FieldDefinition, raw: unknown): Cleaned {
  if (isNumeric(field.type)) return cleanNumber(field, raw);
  if (field.type === 'boolean') {
    return typeof raw === 'boolean' ? { value: raw } : { problem: 'must be true or false' };
  }
  if (typeof raw !== 'string') return { problem: 'must be text' };
  const problem = textFault(raw);
  return problem ? { problem } : cleanText(field, raw.trim());
}

function cleanNumber(field: FieldDefinition, raw: unknown): Cleaned {
  const text = typeof raw === 'number' || typeof raw === 'string' ? String(raw).trim() : '';
  const number = text.includes('/') ? null : Exact.parse(text);
  if (!number) return { problem: 'must be a decimal number of ordinary size, such as 1250' };
  const problem = sizeProblem(number) ?? rangeProblem(field, number);
  if (problem) return { problem };
  // Going through the text turns -0 into 0, as JSON would.
  return { value: typeof raw === 'number' ? Number(text) : number.toString() };
}

function sizeProblem(number: Exact): string | null {
  if (number.abs().compare(TOO_LARGE) >= 0) {
    return `must have at most ${FIELD_LIMITS.wholeDigits} digits before the decimal point`;
  }
  if (FINEST_SCALE % number.denominator !== 0n) {
    return `must have at most ${FIELD_LIMITS.decimalPlaces} decimal places`;
  }
  return null;
}

function rangeProblem(field: FieldDefinition, number: Exact): string | null {
  if (field.type === 'integer' && !number.isInteger()) return 'must be a whole number';
  const [above, min, max] = [field.above, field.min, field.max].map((bound) =>
    bound === null ? null : Exact.parse(bound),
  );
  if (above && number.compare(above) <= 0) return `must be above ${above}`;
  if (min && number.compare(min) < 0) return `must be at least ${min}`;
  if (max && number.compare(max) > 0) return `must be at most ${max}`;
  return null;
}

function cleanText(field: FieldDefinition, text: string): Cleaned {
  switch (field.type) {
    case 'choice':
      return cleanChoice(field.choices ?? [], text);
    case 'country':
      return COUNTRY.test(text)
        ? { value: text.toUpperCase() }
        : { problem: 'must be a two-letter country code, such as GB' };
    case 'code':
      return text.length <= FIELD_LIMITS.codeLength && CODE.test(text)
        ? { value: text.toUpperCase() }
        : { problem: 'must be a short code of letters, digits and hyphens, such as US-NY' };
    case 'date':
      return isDate(text) ? { value: text } : { problem: 'must be a real date, as YYYY-MM-DD' };
    case 'email':
      return text.length <= FIELD_LIMITS.emailLength && EMAIL.test(text)
        ? { value: text }
        : { problem: 'must be an email address' };
    default: {
      const maxLength = field.maxLength ?? FIELD_LIMITS.defaultTextLength;
      return text.length <= maxLength
        ? { value: text }
        : { problem: `must have at most ${maxLength} characters` };
    }
  }
}

function cleanChoice(choices: string[], text: string): Cleaned {
  const wanted = text.toLowerCase();
  const value = choices.find((choice) => choice.toLowerCase() === wanted);
  return value === undefined ? { problem: `must be one of: ${choices.join(', ')}` } : { value };
}

export function isDate(text: string): boolean {
  if (!DATE.test(text) || text.startsWith('0000')) return false;
  // Date rolls 30 February over into March, so only a real date comes back unchanged.
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text);
}

/** A code and the wider codes that contain it, narrowest first: `CH-ZH`, then `CH`. */
export function codeAndParents(code: string): string[] {
  const parts = code.split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}
