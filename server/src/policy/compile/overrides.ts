import { checkPossible } from '../expression/possible-text.ts';
import { type Scope, unreadable } from '../expression/scope.ts';
import { codeAndParents } from '../fields/clean-value.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item, Settings } from '../source/item.ts';
import { quoted, suggestion } from '../text.ts';
import type { FieldDefinition, FieldType, FieldValues } from '../types.ts';

const KEY_TYPES: FieldType[] = ['choice', 'country', 'code', 'text'];

/**
 * Compiles `by` and `overrides` into a look-up, which answers undefined where the general value
 * applies. `read` reads one override, and answers null if it is faulty.
 */
export function compileOverrides<Override>(
  { by, overrides }: Settings<'by' | 'overrides'>,
  scope: Scope,
  read: (item: Item) => Override | null,
): (fields: FieldValues) => Override | undefined {
  if (!by) overrides?.fault('"overrides" needs "by", the field whose value picks one.');
  if (!overrides) by?.fault('"by" needs "overrides".');
  const field = by && keyField(by, scope);
  const table = new Map<string, Override>();
  for (const { name, key, value } of overrides?.entries(POLICY_LIMITS.valuesPerParameter) ?? []) {
    if (field) checkPossible(field, { text: name, fault: (message) => key.fault(message) }, true);
    if (table.has(name.toLowerCase())) key.fault(`${quoted(name)} is given twice.`);
    const override = read(value);
    if (override !== null) table.set(name.toLowerCase(), override);
  }
  if (!field) return () => undefined;
  return (fields) => {
    const key = String(fields[field.name] ?? field.default ?? '').toLowerCase();
    const keys = field.type === 'code' ? codeAndParents(key) : [key];
    return table.get(keys.find((candidate) => table.has(candidate)) ?? key);
  };
}

function keyField(by: Item, scope: Scope): FieldDefinition | null {
  const name = by.text();
  if (name === null) return null;
  const binding = scope.bindings.get(name);
  if (binding?.kind === 'faulty') return null;
  if (binding?.kind !== 'field') {
    const fields = [...scope.bindings].filter(([, { kind }]) => kind === 'field');
    const hint = suggestion(name, new Map(fields).keys());
    return by.fault(`${quoted(name)} is not a field.${hint}`);
  }
  const { field } = binding;
  if (field.class !== 'decision') return by.fault(unreadable(field));
  if (KEY_TYPES.includes(field.type)) return field;
  return by.fault(`"by" needs a field of one of these types: ${KEY_TYPES.join(', ')}.`);
}
