import type { applications } from '@lendgraph/db';
import type { DataKey } from '../keys/data-key.ts';
import type { FieldClass, FieldValues, Policy } from '../policy/index.ts';

export type Application = typeof applications.$inferSelect;

const PLACE = 'fields';
const PRIVATE_CLASSES: FieldClass[] = ['identifying', 'advisory', 'monitoring'];

/** The given fields of these classes, in the policy's order. */
export function fieldsOfClass(
  policy: Policy,
  values: FieldValues,
  classes: FieldClass[],
): FieldValues {
  const picked: FieldValues = {};
  for (const field of policy.fields) {
    const value = Object.hasOwn(values, field.name) ? values[field.name] : undefined;
    if (value !== undefined && classes.includes(field.class)) picked[field.name] = value;
  }
  return picked;
}

export function splitFields(
  policy: Policy,
  values: FieldValues,
): { open: FieldValues; closed: FieldValues } {
  return {
    open: fieldsOfClass(policy, values, ['decision']),
    closed: fieldsOfClass(policy, values, PRIVATE_CLASSES),
  };
}

export function encryptFields(closed: FieldValues, key: DataKey): Buffer {
  return key.encryptJson(PLACE, closed);
}

/** Every stored field. Once the key is destroyed, only the decision fields are left. */
export function storedFields(application: Application, key: DataKey | null): FieldValues {
  return {
    ...key?.decryptJson<FieldValues>(PLACE, application.privateFields),
    ...application.fields,
  };
}
