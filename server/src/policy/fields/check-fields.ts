import { FIELD_LIMITS } from '../limits.ts';
import type { Policy } from '../policy.ts';
import { printable, quoted, suggestion } from '../text.ts';
import type { FieldDefinition, FieldFault, FieldValues } from '../types.ts';
import { type Cleaned, cleanValue } from './clean-value.ts';
import { isFuture } from './future.ts';

export type FieldCheck = { ok: true; fields: FieldValues } | { ok: false; faults: FieldFault[] };

/**
 * Cleans an application's fields, or lists every fault. Adds no defaults; drops `discard` fields.
 * Given the time, it also refuses a date of birth in the future.
 */
export function checkFields(policy: Policy, raw: unknown, now?: Date): FieldCheck {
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
    const cleaned = cleanAt(field, value, now);
    if ('problem' in cleaned) {
      faults.push({ field: name, code: 'INVALID', message: `${name} ${cleaned.problem}.` });
    } else if (field.class !== 'discard') {
      fields[name] = cleaned.value;
    }
  }
  faults.push(...unknownFieldFaults(policy, [...given.keys()]));
  return faults.length > 0 ? { ok: false, faults } : { ok: true, fields };
}

function cleanAt(field: FieldDefinition, raw: unknown, now: Date | undefined): Cleaned {
  const cleaned = cleanValue(field, raw);
  const isBirth = field.name === 'dateOfBirth' && field.type === 'date' && 'value' in cleaned;
  const isUnborn = isBirth && now && isFuture(String(cleaned.value), now);
  return isUnborn ? { problem: 'must not be in the future' } : cleaned;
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
