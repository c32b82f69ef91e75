import type { applications } from '@lendgraph/db';
import type { DataKey } from '../keys/data-key.ts';
import type { FieldClass, FieldFault, FieldValues, Policy } from '../policy/index.ts';
import type { UserError } from '../support/errors.ts';

export type Application = typeof applications.$inferSelect;

const PLACE = 'fields';
const SUBMITTER_PLACE = 'submitter-fields';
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

/** An event's private fields. Monitoring ones stay out, as a case file hands these to a person. */
export function loggedFields(policy: Policy, values: FieldValues): FieldValues {
  return fieldsOfClass(policy, values, ['identifying', 'advisory']);
}

export function encryptSubmitterFields(values: FieldValues, key: DataKey): Buffer {
  return key.encryptJson(SUBMITTER_PLACE, values);
}

/** The fields as the submitter sent them, without the changes that staff have made since. */
export function submitterFields(application: Application, key: DataKey | null): FieldValues {
  if (!application.submitterFields) return storedFields(application, key);
  return key?.decryptJson<FieldValues>(SUBMITTER_PLACE, application.submitterFields) ?? {};
}

export function toUserError({ code, field, message }: FieldFault): UserError {
  return { code, message, field: field === '' ? ['fields'] : ['fields', field] };
}
