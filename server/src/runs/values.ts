import type { UserError } from '../support/errors.ts';
import { textFault } from '../support/text.ts';

const MAX_DEPTH = 32;
const MAX_VALUE_LENGTH = 200_000;

function faultIn(value: unknown, depth: number): string | null {
  if (typeof value === 'string') return textFault(value);
  if (typeof value !== 'object' || value === null) return null;
  if (depth === MAX_DEPTH) return `is nested more than ${MAX_DEPTH} deep`;
  // A checkpoint's reader would take such an object for one of its own classes, and build it.
  if ('lc' in value) return 'has the key "lc", which LangGraph keeps for itself';
  for (const [key, item] of Object.entries(value)) {
    const fault = textFault(key) ?? faultIn(item, depth + 1);
    if (fault) return fault;
  }
  return null;
}

/** Checks a caller's JSON for what cannot go into a run's state, and for its size. */
export function checkValue(field: string, value: unknown): UserError[] {
  const fault =
    faultIn(value, 0) ??
    (JSON.stringify(value ?? null).length > MAX_VALUE_LENGTH
      ? `is longer than ${MAX_VALUE_LENGTH} characters`
      : null);
  return fault ? [{ code: 'INVALID', field: [field], message: `${field} ${fault}.` }] : [];
}
