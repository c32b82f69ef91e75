import { Exact } from '../exact.ts';
import type { Policy } from '../policy.ts';
import type { FieldDefinition, FieldValue, FieldValues, Inputs } from '../types.ts';
import { isNumeric } from './clean-value.ts';

/** What rules may read of checked fields: the decision fields, with defaults filled in. */
export function inputsOf(policy: Policy, fields: FieldValues): Inputs {
  const inputs: Inputs = {};
  for (const field of policy.fields) {
    const value = field.class === 'decision' ? (fields[field.name] ?? field.default) : null;
    if (value !== null) inputs[field.name] = canonical(field, value);
  }
  return inputs;
}

/** Checked fields in a form whose JSON is the same however the sender wrote or ordered them. */
export function canonicalFields(policy: Policy, fields: FieldValues): Inputs {
  const sorted: Inputs = {};
  for (const field of policy.fields.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const value = fields[field.name];
    if (value !== undefined) sorted[field.name] = canonical(field, value);
  }
  return sorted;
}

export function currencyOf(policy: Policy, fields: FieldValues): string {
  return policy.currency(fields);
}

function canonical(field: FieldDefinition, value: FieldValue): string | boolean {
  if (typeof value === 'boolean') return value;
  const text = String(value);
  return isNumeric(field.type) ? (Exact.parse(text)?.toString() ?? text) : text;
}
