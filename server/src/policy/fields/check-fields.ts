import { FIELD_LIMITS } from '../limits.ts';
import type { Policy } from '../policy.ts';
import { printable, quoted, suggestion } from '../text.ts';
import type { FieldFault, FieldValues } from '../types.ts';
import { cleanValue } from './clean-value.ts';

export type FieldCheck = { ok: true; fields: FieldValues } | { ok: false; faults: FieldFault[] };

/** Cleans an application's fields, or lists every fault. Adds no defaults; drops `discard` fields. */
export function checkFields(policy: Policy, raw: unknown): FieldCheck {
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) {
    const message = 'The fields must be an object of names and values.';
    return { ok: false, faults: [{ field: '', code: 'INVALID', message }] };
  }
  const given = new Map<string, unknown>(Object.entries(raw));
  const fields: FieldValues = {};
  const faults: FieldFault[] = [];
  for (const field of policy.fields) {
    const { name } = field;
    const value = given.get(name);
    given.delete(name);
    if (isAbsent(value)) {
      if (field.required) {
        faults.push({ field: name, code: 'REQUIRED', message: `${name} is required.` });
      }
      continue;
    }
    const cleaned = cleanValue(field, value);
    if ('problem' in cleaned) {
      faults.push({ field: name, code: 'INVALID', message: `${name} ${cleaned.problem}.` });
    } else if (field.class !== 'discard') {
      fields[name] = cleaned.value;
    }
  }
  faults.push(...unknownFieldFaults(policy, [...given.keys()]));
  return faults.length > 0 ? { ok: false, faults } : { ok: true, fields };
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && !value.trim());
}

function unknownFieldFaults(policy: Policy, names: string[]): FieldFault[] {
  const declared = policy.fields.map((field) => field.name);
  const faults = names.slice(0, FIELD_LIMITS.unknownFieldsListed).map(
    (name): FieldFault => ({
      field: printable(name),
      code: 'UNKNOWN_FIELD',
      message: `${quoted(name)} is not a field of ${policy.product}.${suggestion(name, declared)}`,
    }),
  );
  const unlisted = names.length - faults.length;
  if (unlisted > 0) {
    const message = `Unknown fields not listed here: ${unlisted}.`;
    faults.push({ field: '', code: 'UNKNOWN_FIELD', message });
  }
  return faults;
}
