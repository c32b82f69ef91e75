import {
  createServiceKey,
  createServiceWithKey,
  revokeKey,
  rotateKey,
} from '../../../access/key-grants.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { afresh } from './afresh.ts';
import { EXPIRY, issuedKeyPayload, RotateInput, revokedKeyPayload } from './key-payloads.ts';
import { RoleRef } from './principal.ts';

const CreateInput = builder.inputType('ApiKeyCreateInput', {
  description: 'The key acts as a new service principal of this name and role.',
  fields: (t) => ({
    name: t.string({ required: true, description: "Such as the partner's name." }),
    role: t.field({ type: RoleRef, required: true, description: 'What the key may do.' }),
    expiresAt: t.field({ type: 'DateTime', description: EXPIRY }),
  }),
});

const ServiceKeyInput = builder.inputType('ServiceKeyCreateInput', {
  description: 'A key for a service that exists.',
  fields: (t) => ({
    serviceId: t.id({ required: true, description: 'The partner or other service.' }),
    name: t.string({ required: true, description: 'What the key is for.' }),
    expiresAt: t.field({ type: 'DateTime', description: EXPIRY }),
  }),
});

const CreatePayload = issuedKeyPayload('apiKeyCreate');
const ServiceKeyPayload = issuedKeyPayload('serviceKeyCreate');
const RotatePayload = issuedKeyPayload('apiKeyRotate');
const RevokePayload = revokedKeyPayload('apiKeyRevoke');

const anyKey = (id: string) => ({ id: rowId('ApiKey', id), personal: false });

builder.mutationFields((t) => ({
  apiKeyCreate: t.field({
    ...requires(
      'administer',
      'Makes a service and its first key. Errors: REQUIRED, INVALID, NOT_ALLOWED.',
    ),
    type: CreatePayload,
    args: { input: t.arg({ type: CreateInput, required: true, description: 'The key to make.' }) },
    resolve: (_, { input }, { services, caller }) => createServiceWithKey(services, input, caller),
  }),
  serviceKeyCreate: t.field({
    ...requires(
      'administer',
      'Gives a partner or other service a key. Errors: REQUIRED, INVALID, NOT_FOUND, NOT_ALLOWED.',
    ),
    type: ServiceKeyPayload,
    args: {
      input: t.arg({ type: ServiceKeyInput, required: true, description: 'The key to make.' }),
    },
    resolve(_, { input }, { services, caller }) {
      const serviceId = rowId('Principal', input.serviceId);
      return createServiceKey(services, { ...input, serviceId }, caller);
    },
  }),
  apiKeyRotate: t.field({
    ...requires(
      'administer',
      "Replaces a service's key, or one of your own. The new key counts as yours in a second " +
        'approval. Errors: INVALID, NOT_FOUND, CONFLICT, NOT_ALLOWED.',
    ),
    type: RotatePayload,
    args: {
      id: t.arg.id({ required: true, description: "The old key's id, not its secret." }),
      input: t.arg({ type: RotateInput, description: 'The overlap and the new expiry.' }),
    },
    resolve: (_, { id, input }, { services, caller, load }) =>
      afresh(load, rotateKey(services, anyKey(id), input ?? {}, caller)),
  }),
  apiKeyRevoke: t.field({
    ...requires(
      'administer',
      "Stops anyone's key and ends its subscriptions. Errors: NOT_FOUND, NOT_ALLOWED.",
    ),
    type: RevokePayload,
    args: { id: t.arg.id({ required: true, description: "The key's id, not its secret." }) },
    resolve: (_, { id }, { services, caller, load }) =>
      afresh(load, revokeKey(services, anyKey(id), caller)),
  }),
}));
