import { createPersonalKey, revokeKey, rotateKey } from '../../../access/key-grants.ts';
import { changePassword, PASSWORD_LENGTH } from '../../../access/password-change.ts';
import type { Principal } from '../../../access/viewer.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { payloadFor } from '../payload.ts';
import { PrincipalRef } from '../refs.ts';
import { afresh } from './afresh.ts';
import { EXPIRY, issuedKeyPayload, RotateInput, revokedKeyPayload } from './key-payloads.ts';

const KeyInput = builder.inputType('PersonalKeyCreateInput', {
  description: 'The key acts as you, in whatever role you have when it is used.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'What the key is for.' }),
    expiresAt: t.field({ type: 'DateTime', description: EXPIRY }),
  }),
});

const PasswordInput = builder.inputType('PasswordChangeInput', {
  description: 'The password that you have, and the one that you want.',
  fields: (t) => ({
    currentPassword: t.string({ required: true, description: 'Wrong ones are throttled.' }),
    newPassword: t.string({
      required: true,
      description: `${PASSWORD_LENGTH.min} to ${PASSWORD_LENGTH.max} characters.`,
    }),
  }),
});

const CreatePayload = issuedKeyPayload('personalKeyCreate');
const RotatePayload = issuedKeyPayload('personalKeyRotate');
const RevokePayload = revokedKeyPayload('personalKeyRevoke');
const PasswordPayload = payloadFor<Principal>('passwordChange');
builder.objectField(PasswordPayload, 'person', (t) =>
  t.expose('value', { type: PrincipalRef, nullable: true, description: 'The caller.' }),
);

const forPeople = (text: string) => `${text}\n\nFor a person of any role, and not for a service.`;
const ownKey = (id: string) => ({ id: rowId('ApiKey', id), personal: true });

builder.mutationFields((t) => ({
  personalKeyCreate: t.field({
    description: forPeople('Makes a key that acts as you. Errors: REQUIRED, INVALID, NOT_ALLOWED.'),
    type: CreatePayload,
    args: { input: t.arg({ type: KeyInput, required: true, description: 'The key to make.' }) },
    resolve: (_, { input }, { services, caller }) => createPersonalKey(services, input, caller),
  }),
  personalKeyRotate: t.field({
    description: forPeople(
      'Replaces one of your keys. Errors: INVALID, NOT_FOUND, CONFLICT, NOT_ALLOWED.',
    ),
    type: RotatePayload,
    args: {
      id: t.arg.id({ required: true, description: "The old key's id, not its secret." }),
      input: t.arg({ type: RotateInput, description: 'The overlap and the new expiry.' }),
    },
    resolve: (_, { id, input }, { services, caller, load }) =>
      afresh(load, rotateKey(services, ownKey(id), input ?? {}, caller)),
  }),
  personalKeyRevoke: t.field({
    description: forPeople('Stops one of your keys. Errors: NOT_FOUND, NOT_ALLOWED.'),
    type: RevokePayload,
    args: { id: t.arg.id({ required: true, description: "The key's id, not its secret." }) },
    resolve: (_, { id }, { services, caller, load }) =>
      afresh(load, revokeKey(services, ownKey(id), caller)),
  }),
  passwordChange: t.field({
    description: forPeople(
      'Changes your password and ends your other sessions. Errors: INVALID, CONFLICT, NOT_ALLOWED.',
    ),
    type: PasswordPayload,
    args: { input: t.arg({ type: PasswordInput, required: true, description: 'Both passwords.' }) },
    resolve: (_, { input }, { services, caller }) => changePassword(services, input, caller),
  }),
}));
