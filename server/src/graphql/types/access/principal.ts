import { principalsMatching } from '../../../access/queries.ts';
import { may, PERMISSIONS, type Permission, type Role } from '../../../access/viewer.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { requires } from '../../permissions.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef } from '../refs.ts';

export const RoleRef = describedEnum<Role>('Role', 'What a principal may do.', {
  PARTNER: 'Submits applications, and sees only its own.',
  REVIEWER: 'Staff who decide referred cases.',
  COMPLIANCE: 'Staff who answer for holds and for the record.',
  AUDITOR: 'Staff who read everything and change nothing.',
  ADMIN: 'Staff who also manage access and runs.',
});

const PermissionRef = describedEnum<Permission>('Permission', 'A group of operations.', {
  submit: 'Submit applications.',
  inspect: "Read everyone's applications, their assessments and the audit log.",
  review: 'Answer pauses, and reveal identifying fields.',
  comply: 'Place legal holds, erase applications and reassign any case.',
  editPolicy: 'Draft, backtest, approve and publish policies.',
  monitorFairness: 'Read approval rates by monitoring field.',
  administer: 'Manage people, partners and keys, and retry or cancel runs.',
});

const PrincipalKind = describedEnum('PrincipalKind', 'What kind of actor a principal is.', {
  PERSON: 'Someone who can sign in.',
  SERVICE: 'A program with an API key.',
});

builder.node(PrincipalRef, {
  description: 'Whoever can act: a person or a service.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { load }) => load.principal.find(id),
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The name shown beside its acts.' }),
    email: t.exposeString('email', { nullable: true, description: 'What a person signs in with.' }),
    kind: t.expose('kind', { type: PrincipalKind, description: 'A person or a service.' }),
    role: t.expose('role', { type: RoleRef, description: 'Its role today.' }),
    permissions: t.field({
      type: [PermissionRef],
      description: 'What its role allows.',
      resolve: (principal) =>
        (Object.keys(PERMISSIONS) as Permission[]).filter((one) => may({ principal }, one)),
    }),
    hasPassword: t.boolean({
      nullable: true,
      description: 'Whether it can sign in without OIDC. Only for itself and for administrators.',
      resolve: ({ id }, _, { services, caller }) =>
        id === caller.principal.id || may(caller, 'administer')
          ? services.sessions.hasPassword(id)
          : null,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was added.' }),
    disabledAt: t.expose('disabledAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was shut out. Null while it is enabled.',
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({
    type: PrincipalRef,
    description: 'The caller.',
    resolve: (_, __, { caller }) => caller.principal,
  }),
);

const PrincipalConnection = countedConnection(PrincipalRef);

builder.queryField('principals', (t) =>
  t.field({
    ...requires(
      'administer',
      'People and services, newest first. Partners are `kind: SERVICE, role: [PARTNER]`.',
    ),
    type: PrincipalConnection,
    args: {
      ...t.arg.connectionArgs(),
      kind: t.arg({ type: PrincipalKind, description: 'Only people, or only services.' }),
      role: t.arg({ type: [RoleRef], description: 'Only those with one of these roles.' }),
      enabled: t.arg.boolean({ description: 'Only the enabled, or only the disabled.' }),
      search: t.arg.string({ description: 'Only where the name or email has this, in any case.' }),
    },
    complexity: pageCost,
    async resolve(_, args, { services }) {
      const { read, count } = principalsMatching(services.db, args);
      return { ...(await readPage(args, TIME_CURSORS, read)), count };
    },
  }),
);
