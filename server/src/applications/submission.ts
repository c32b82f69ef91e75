import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import type { Data } from '../audit/events.ts';
import type { RunChange } from '../engine/change.ts';
import { startRun } from '../engine/commands.ts';
import type { Workflow } from '../engine/workflow.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { NewDataKey, Vault } from '../keys/vault.ts';
import {
  canonicalFields,
  currencyOf,
  type FieldValues,
  inputsOf,
  type Policy,
} from '../policy/index.ts';
import type { PolicyVersion } from '../products/catalog.ts';
import { type Application, encryptFields, loggedFields, splitFields } from './fields.ts';
import { SUBMITTED } from './history.ts';
import { type Lookup, lookupsFor } from './lookup.ts';

/** Everything that one accepted application stores. */
export interface Submission {
  application: Application;
  dataKey: NewDataKey;
  start: RunChange;
  workflow: Workflow;
  input: Data;
  fields: FieldValues;
  lookups: Lookup[];
}

export interface CheckedBody {
  fields: FieldValues;
  externalId: string | null;
}

/** Two bodies are the same when they mean the same, whatever their key order or number form. */
export function hashBody(
  key: DataKey,
  policy: Policy,
  { fields, externalId }: CheckedBody,
): Buffer {
  return key.hash(
    'body',
    JSON.stringify([policy.product, externalId, canonicalFields(policy, fields)]),
  );
}

export function prepareSubmission(
  { policy, graphs, ...version }: PolicyVersion,
  body: CheckedBody,
  vault: Vault,
  idempotencyHash: Buffer | null,
  caller: Caller,
): Submission {
  const dataKey = vault.newDataKey(newId());
  const { key } = dataKey;
  const { open, closed } = splitFields(policy, body.fields);
  const currency = currencyOf(policy, body.fields);
  const shared = { ownerId: caller.principal.id, policyVersionId: version.id };
  const { workflow } = graphs.underwriting;
  const input = { fields: inputsOf(policy, body.fields) };
  const start = startRun({
    ...shared,
    id: newId(),
    applicationId: key.id,
    workflow,
    input,
    key,
    cause: causeOf(caller),
    opening: {
      type: SUBMITTED,
      data: { product: policy.product, policyNumber: version.number, currency, fields: open },
      privateData: { fields: loggedFields(policy, body.fields), externalId: body.externalId },
    },
  });
  const application: Application = {
    ...shared,
    id: key.id,
    productId: version.productId,
    runId: start.run.id,
    externalId: body.externalId,
    fields: open,
    privateFields: encryptFields(closed, key),
    submitterFields: null,
    currency,
    idempotencyHash,
    bodyHash: idempotencyHash && hashBody(key, policy, body),
    assessment: null,
    outcome: null,
    decision: null,
    decidedAt: null,
    legalHoldSince: null,
    erasedAt: null,
    createdAt: start.run.createdAt,
  };
  return {
    application,
    dataKey,
    start,
    workflow,
    input,
    fields: body.fields,
    lookups: lookupsFor(vault, policy, key.id, body.fields),
  };
}
