import type { ApiKey, IssuedKey } from '../../../access/api-keys.ts';
import { builder } from '../../builder.ts';
import { rowId } from '../../ids.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { PrincipalRef } from '../refs.ts';
import { RoleRef } from './principal.ts';

const ApiKeyRef = builder.node(builder.objectRef<ApiKey>('ApiKey'), {
  description: 'A secret with which a principal calls the API. Only its hash is stored.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { load }) => load.apiKey.find(id),
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What the key is for.' }),
    principal: t.field({
      type: PrincipalRef,
      description: 'Who the key acts as.',
      resolve: ({ principalId }, _, { load }) => load.principal.get(principalId),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it stopped working.',
    }),
  }),
});

const CreateInput = builder.inputType('ApiKeyCreateInput', {
  description: 'The key acts as a new service principal of this name and role.',
  fields: (t) => ({
    name: t.string({ required: true, description: "Such as the partner's name." }),
    role: t.field({ type: RoleRef, required: true, description: 'What the key may do.' }),
  }),
});

const CreatePayload = payloadFor<IssuedKey>('apiKeyCreate');
builder.objectFields(CreatePayload, (t) => ({
  apiKey: t.field({
    type: ApiKeyRef,
    nullable: true,
    description: 'The new key.',
    resolve: ({ value }) => value?.apiKey,
  }),
  secret: t.string({
    nullable: true,
    description: 'What to send as the bearer token. It is never shown again.',
    resolve: ({ value }) => value?.secret,
  }),
}));

const RevokePayload = payloadFor<ApiKey>('apiKeyRevoke');
builder.objectField(RevokePayload, 'apiKey', (t) =>
  t.expose('value', { type: ApiKeyRef, nullable: true, description: 'The revoked key.' }),
);

builder.mutationFields((t) => ({
  apiKeyCreate: t.field({
    ...requires('administer', 'Makes an API key. Errors: REQUIRED, INVALID.'),
    type: CreatePayload,
    args: { input: t.arg({ type: CreateInput, required: true, description: 'The key to make.' }) },
    resolve: (_, { input }, { services, caller }) =>
      services.apiKeys.createForService(input, caller),
  }),
  apiKeyRevoke: t.field({
    ...requires('administer', 'Stops a key and ends its subscriptions. Errors: NOT_FOUND.'),
    type: RevokePayload,
    args: { id: t.arg.id({ required: true, description: "The key's id, not its secret." }) },
    resolve: (_, { id }, { services, caller }) =>
      services.apiKeys.revoke(rowId('ApiKey', id), caller),
  }),
}));
