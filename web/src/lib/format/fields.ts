import type { FieldDefinition } from '../api/fragments.ts';
import { formatNumber } from './numbers.ts';
import { formatDate } from './times.ts';
import { formatPlain, humanize, isRecord } from './words.ts';

/** A field is shown as it was sent, never rounded. */
const ALL_DIGITS = 20;

export function formatField(field: FieldDefinition, value: unknown, currency: string): string {
  const text = formatPlain(value);
  switch (field.type) {
    case 'MONEY':
      return formatNumber(text, 'MONEY', currency, ALL_DIGITS);
    case 'FRACTION':
      return formatNumber(text, 'PERCENT', currency, ALL_DIGITS);
    case 'INTEGER':
    case 'NUMBER':
      return `${formatNumber(text, 'NUMBER', currency, ALL_DIGITS)} ${field.unit ?? ''}`.trim();
    case 'CHOICE':
      return humanize(text);
    case 'DATE':
      return formatDate(text);
    default:
      return text;
  }
}

/** What a form's text is sent as. Numbers stay text, so that they reach the server exact. */
export function valueOfText({ type }: FieldDefinition, text = ''): string | boolean | null {
  if (!text.trim()) return null;
  return type === 'BOOLEAN' ? text === 'true' : text.trim();
}

/** Null for a product that has no `requestedAmount`. */
export function amountOf(application: { fields: unknown; currency: string }): string | null {
  const amount = isRecord(application.fields) ? application.fields.requestedAmount : null;
  if (typeof amount !== 'string' && typeof amount !== 'number') return null;
  return formatNumber(amount, 'MONEY', application.currency, 2);
}
