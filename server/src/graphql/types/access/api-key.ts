import { type ApiKey, type KeyStatus, statusOf } from '../../../access/api-keys.ts';
import { keysMatching, type Listing } from '../../../access/queries.ts';
import { may } from '../../../access/viewer.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { requires } from '../../permissions.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef } from '../refs.ts';

const StatusRef = describedEnum<KeyStatus>('ApiKeyStatus', 'Whether a key works.', {
  ACTIVE: 'It works.',
  EXPIRED: 'Its time, or the overlap after its rotation, has run out.',
  REVOKED: 'It was stopped.',
});

export const ApiKeyRef = builder.objectRef<ApiKey>('ApiKey');

builder.node(ApiKeyRef, {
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
    person: t.field({
      type: PrincipalRef,
      nullable: true,
      description:
        "Whose approval it gives: its owner's, or for a service's key, that of the person who " +
        "made it. Null for a partner's service.",
      resolve: async ({ personId, principalId }, _, { load }) =>
        load.principal.find(personId ?? (await load.principal.get(principalId)).personId),
    }),
    status: t.field({ type: StatusRef, description: 'Whether it works.', resolve: statusOf }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it stops working by itself. Null for never.',
    }),
    lastUsedAt: t.expose('lastUsedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was last used, to within a minute. Null for never.',
    }),
    revokedAt: t.expose('revokedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was stopped.',
    }),
    replacedBy: t.field({
      type: ApiKeyRef,
      nullable: true,
      description: 'The key that its rotation made.',
      resolve: ({ replacedById }, _, { load }) => load.apiKey.find(replacedById),
    }),
  }),
});

builder.objectField(PrincipalRef, 'activeKeys', (t) =>
  t.field({
    type: [ApiKeyRef],
    nullable: true,
    description: 'Its keys that work, newest first. Only for itself and for administrators.',
    resolve: ({ id }, _, { services, caller }) =>
      id === caller.principal.id || may(caller, 'administer')
        ? services.apiKeys.activeOf(id)
        : null,
  }),
);

const ApiKeyConnection = countedConnection(ApiKeyRef);

async function pageOf(args: Parameters<typeof pageCost>[0], { read, count }: Listing<ApiKey>) {
  return { ...(await readPage(args, TIME_CURSORS, read)), count };
}

function principalIdOf(id: string | null | undefined): string | null {
  return typeof id === 'string' ? rowId('Principal', id) : null;
}

builder.queryFields((t) => ({
  apiKeys: t.field({
    ...requires('administer', "Everyone's API keys, newest first."),
    type: ApiKeyConnection,
    args: {
      ...t.arg.connectionArgs(),
      principalId: t.arg.id({ description: 'Only those that act as this person or service.' }),
      personId: t.arg.id({ description: "Only this person's own, and those that they made." }),
      status: t.arg({ type: StatusRef, description: 'Only those with this status.' }),
      search: t.arg.string({ description: 'Only those with this in their name, in any case.' }),
    },
    complexity: pageCost,
    resolve(_, args, { services }) {
      const principalId = principalIdOf(args.principalId);
      const personId = principalIdOf(args.personId);
      return pageOf(args, keysMatching(services.db, { ...args, principalId, personId }));
    },
  }),
  viewerKeys: t.field({
    type: ApiKeyConnection,
    description: 'The keys that act as the caller, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: StatusRef, description: 'Only those with this status.' }),
    },
    complexity: pageCost,
    resolve: (_, args, { services, caller }) =>
      pageOf(args, keysMatching(services.db, { ...args, principalId: caller.principal.id })),
  }),
}));
