import { cleanValue } from '../fields/clean-value.ts';
import { quoted, suggestion } from '../text.ts';
import type { FieldDefinition } from '../types.ts';
import type { Term, WrittenText } from './term.ts';

/** Reports text that the field can never hold: a rule with such a typo would silently not fire. */
export function checkPossible(
  field: FieldDefinition,
  { text, fault }: WrittenText,
  ignoreCase = false,
): void {
  const cleaned = cleanValue(field, text);
  const never = () => `${field.name} can never be ${quoted(text)}`;
  if ('problem' in cleaned) {
    fault(`${never()}: it ${cleaned.problem}.${suggestion(text, field.choices ?? [])}`);
    return;
  }
  const stored = String(cleaned.value);
  const matches = ignoreCase ? stored.toLowerCase() === text.toLowerCase() : stored === text;
  if (!matches) fault(`${never()}. Did you mean ${quoted(stored)}?`);
}

/** Checks the text that either term spells out against the field of the other. */
export function checkEachOther(first: Term, second: Term, ignoreCase = false): void {
  for (const [{ field }, { written = [] }] of [
    [first, second],
    [second, first],
  ] as const) {
    if (field) for (const text of written) checkPossible(field, text, ignoreCase);
  }
}

/** Whether two fields take their values from the same set, in the same order. */
export function sameValues(first: FieldDefinition, second: FieldDefinition): boolean {
  return (
    first.type === second.type &&
    first.ordered === second.ordered &&
    JSON.stringify(first.choices) === JSON.stringify(second.choices)
  );
}

/** The field whose values both terms are sure to take, once `checkEachOther` has passed. */
export function sharedField(first: Term, second: Term): FieldDefinition | undefined {
  if (first.field && second.field) {
    return sameValues(first.field, second.field) ? first.field : undefined;
  }
  return first.written || second.written ? (first.field ?? second.field) : undefined;
}
