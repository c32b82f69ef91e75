import {
  admitPartner,
  admitPerson,
  changeRole,
  type PersonWithPassword,
  resetPassword,
  setEnabled,
} from '../../../access/administration.ts';
import type { Principal } from '../../../access/viewer.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { PrincipalRef } from '../refs.ts';
import { afresh } from './afresh.ts';
import { RoleRef } from './principal.ts';

const PersonInput = builder.inputType('PersonAddInput', {
  description: 'Someone who can sign in.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'The name shown beside their acts.' }),
    email: t.string({ required: true, description: 'What they sign in with, in any case.' }),
    role: t.field({ type: RoleRef, required: true, description: 'What they may do.' }),
    withPassword: t.boolean({
      defaultValue: true,
      description: 'False for someone who signs in through OIDC alone.',
    }),
  }),
});

const PartnerInput = builder.inputType('PartnerAddInput', {
  description: 'A service with the role PARTNER.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'The name shown beside its applications.' }),
  }),
});

function principalPayload(mutation: string, field: string) {
  const payload = payloadFor<Principal>(mutation);
  const description = `The ${field}, after the change.`;
  builder.objectField(payload, field, (t) =>
    t.expose('value', { type: PrincipalRef, nullable: true, description }),
  );
  return payload;
}

function passwordPayload(mutation: string) {
  const payload = payloadFor<PersonWithPassword>(mutation);
  builder.objectFields(payload, (t) => ({
    person: t.field({
      type: PrincipalRef,
      nullable: true,
      description: 'The person, after the change.',
      resolve: ({ value }) => value?.person,
    }),
    password: t.string({
      nullable: true,
      description: 'A generated password, to hand over. It is never shown again.',
      resolve: ({ value }) => value?.password,
    }),
  }));
  return payload;
}

const AddPayload = passwordPayload('personAdd');
const ResetPayload = passwordPayload('personPasswordReset');
const RolePayload = principalPayload('personRoleChange', 'person');
const PartnerPayload = principalPayload('partnerAdd', 'partner');
const DisablePayload = principalPayload('principalDisable', 'principal');
const EnablePayload = principalPayload('principalEnable', 'principal');

const who = (id: string) => rowId('Principal', id);

builder.mutationFields((t) => ({
  personAdd: t.field({
    ...requires('administer', 'Adds a person. Errors: REQUIRED, INVALID, CONFLICT, NOT_ALLOWED.'),
    type: AddPayload,
    args: { input: t.arg({ type: PersonInput, required: true, description: 'Whom to add.' }) },
    resolve: (_, { input }, { services, caller }) => admitPerson(services.db, input, caller),
  }),
  personRoleChange: t.field({
    ...requires(
      'administer',
      "Changes a person's role and ends their subscriptions. Taking ADMIN away revokes the " +
        "service keys that they made, except partners'. Errors: NOT_FOUND, NOT_ALLOWED.",
    ),
    type: RolePayload,
    args: {
      id: t.arg.id({ required: true, description: "The person's id." }),
      role: t.arg({ type: RoleRef, required: true, description: 'The new role.' }),
    },
    resolve: (_, { id, role }, { services, caller, load }) =>
      afresh(load, changeRole(services.db, { id: who(id), role }, caller)),
  }),
  personPasswordReset: t.field({
    ...requires(
      'administer',
      'Gives someone else a new password and ends their sessions. Errors: NOT_FOUND, NOT_ALLOWED.',
    ),
    type: ResetPayload,
    args: { id: t.arg.id({ required: true, description: "The person's id." }) },
    resolve: (_, { id }, { services, caller }) => resetPassword(services.db, who(id), caller),
  }),
  partnerAdd: t.field({
    ...requires(
      'administer',
      'Adds a partner. `serviceKeyCreate` gives it keys. ' +
        'Errors: REQUIRED, INVALID, CONFLICT, NOT_ALLOWED.',
    ),
    type: PartnerPayload,
    args: { input: t.arg({ type: PartnerInput, required: true, description: 'Whom to add.' }) },
    resolve: (_, { input }, { services, caller }) => admitPartner(services.db, input, caller),
  }),
  principalDisable: t.field({
    ...requires(
      'administer',
      'Shuts a person or a service out: ends its sessions, keys and subscriptions, and revokes ' +
        "the service keys that a person made, except partners'. Errors: NOT_FOUND, NOT_ALLOWED.",
    ),
    type: DisablePayload,
    args: { id: t.arg.id({ required: true, description: "The person's or service's id." }) },
    resolve: (_, { id }, { services, caller, load }) =>
      afresh(load, setEnabled(services.db, { id: who(id), enabled: false }, caller)),
  }),
  principalEnable: t.field({
    ...requires(
      'administer',
      'Lets a person or a service back in. Its keys stay revoked. Errors: NOT_FOUND, NOT_ALLOWED.',
    ),
    type: EnablePayload,
    args: { id: t.arg.id({ required: true, description: "The person's or service's id." }) },
    resolve: (_, { id }, { services, caller, load }) =>
      afresh(load, setEnabled(services.db, { id: who(id), enabled: true }, caller)),
  }),
}));
