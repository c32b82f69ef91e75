import type { PrivateParts } from '../applications/events.ts';
import {
  type Application,
  encryptFields,
  encryptSubmitterFields,
  fieldsOfClass,
  loggedFields,
  splitFields,
  storedFields,
  submitterFields,
  toUserError,
} from '../applications/fields.ts';
import { type Lookup, lookupsFor } from '../applications/lookup.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Vault } from '../keys/vault.ts';
import { canonicalFields, checkFields, currencyOf, type FieldValues } from '../policy/index.ts';
import { accepted, type Result, refused, refusedAll, type UserError } from '../support/errors.ts';
import type { AnswerDetails } from '../workflows/underwriting/index.ts';
import { detailsOf } from './actions.ts';
import { changeableFields, fault, type Situation, trimmed } from './answer-input.ts';
import { holdsLiftedBy } from './holds.ts';

/** A new version of an application's fields. */
export interface Amendment {
  details: AnswerDetails;
  privateFields: PrivateParts['fields'];
  row: Pick<Application, 'fields' | 'privateFields' | 'submitterFields' | 'currency'>;
  lookups: Lookup[];
}

export function prepareAmendment(
  situation: Situation,
  vault: Vault,
  key: DataKey,
): Result<Amendment> {
  const { input, policy, application } = situation;
  const given = input.fields ?? {};
  if (typeof given !== 'object' || Array.isArray(given)) {
    return refused('INVALID', 'fields', 'fields must be an object of names and values.');
  }
  const names = Object.keys(given);
  const before = storedFields(application, key);
  const checked = checkFields(policy, { ...before, ...given }, new Date());
  const faults = [
    ...(checked.ok ? [] : checked.faults.map(toUserError)),
    ...checkNames(situation, names),
  ];
  if (!checked.ok || faults.length > 0) return refusedAll(faults);

  const values = checked.fields;
  const [was, is] = [canonicalFields(policy, before), canonicalFields(policy, values)];
  const changed = names.filter((name) => was[name] !== is[name]);
  const isCorrection = input.action === 'CORRECT';
  const lifted = isCorrection ? holdsLiftedBy(situation, values) : accepted<string[]>([]);
  if (!lifted.value) return lifted;
  if (isCorrection && changed.length + lifted.value.length === 0) {
    return refused('INVALID', 'fields', 'The correction changes no field, and lifts no hold.');
  }
  const { open, closed } = splitFields(policy, values);
  const currency = currencyOf(policy, values);
  const asSent = encryptSubmitterFields(fieldsAsSent(situation, key, names, values), key);
  return accepted({
    details: { fields: open, changed, currency, liftedHolds: lifted.value },
    privateFields: loggedFields(policy, values),
    row: {
      fields: open,
      privateFields: encryptFields(closed, key),
      submitterFields: asSent,
      currency,
    },
    lookups: lookupsFor(vault, policy, application.id, values),
  });
}

/** Staff's changes stay out of what the submitter sees: one of them could be a sanctions flag. */
function fieldsAsSent(
  { input, caller, policy, application }: Situation,
  key: DataKey,
  names: string[],
  values: FieldValues,
): FieldValues {
  const sent = submitterFields(application, key);
  if (input.action === 'SUPPLY_INFORMATION' && caller.principal.id === application.ownerId) {
    for (const name of names) {
      const value = values[name];
      if (value === undefined) delete sent[name];
      else sent[name] = value;
    }
  }
  return fieldsOfClass(policy, sent, ['decision', 'advisory', 'identifying']);
}

function checkNames({ input, policy, pause }: Situation, names: string[]): UserError[] {
  const declared = names.filter((name) => policy.fields.some((field) => field.name === name));
  const refuse = (allowed: string[], why: string): UserError[] =>
    declared
      .filter((name) => !allowed.includes(name))
      .map((name) => fault('NOT_ALLOWED', `fields.${name}`, `${name} ${why}.`));
  if (input.action === 'CORRECT') return refuse(changeableFields(policy), 'cannot be corrected');

  const { requestedFields = [] } = detailsOf(pause);
  const faults = refuse(requestedFields, 'was not asked for');
  if (trimmed(input.comment)) return faults;
  if (requestedFields.length === 0) {
    return [...faults, fault('REQUIRED', 'comment', 'Answer the request in a comment.')];
  }
  const missing = requestedFields.filter((name) => !names.includes(name));
  const why = 'was asked for. Give it, or say why not in a comment.';
  return [
    ...faults,
    ...missing.map((name) => fault('REQUIRED', `fields.${name}`, `${name} ${why}`)),
  ];
}
