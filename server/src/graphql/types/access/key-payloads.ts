import type { ApiKey, IssuedKey } from '../../../access/api-keys.ts';
import { builder } from '../../builder.ts';
import { payloadFor } from '../payload.ts';
import { ApiKeyRef } from './api-key.ts';

export const EXPIRY =
  'When the key stops working. It cannot be later than the expiry of the key that you call with.';

export const RotateInput = builder.inputType('ApiKeyRotateInput', {
  description: 'How one key gives way to the next.',
  fields: (t) => ({
    overlapSeconds: t.int({
      description:
        'How long the old key goes on working: up to 30 days, and never past its own expiry. ' +
        'By default it is revoked at once.',
    }),
    expiresAt: t.field({
      type: 'DateTime',
      description: `${EXPIRY} By default the new key gets as long a life as the old one had.`,
    }),
  }),
});

export function issuedKeyPayload(mutation: string) {
  const payload = payloadFor<IssuedKey>(mutation);
  builder.objectFields(payload, (t) => ({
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
  return payload;
}

export function revokedKeyPayload(mutation: string) {
  const payload = payloadFor<ApiKey>(mutation);
  builder.objectField(payload, 'apiKey', (t) =>
    t.expose('value', { type: ApiKeyRef, nullable: true, description: 'The revoked key.' }),
  );
  return payload;
}
