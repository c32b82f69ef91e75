import type { ListSource, StoredListFile } from '@lendgraph/db';
import { may } from '../../../access/viewer.ts';
import {
  latestVersions,
  listsById,
  liveLists,
  type SanctionsList,
} from '../../../sanctions/store.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { payloadFor } from '../payload.ts';
import { PrincipalRef } from '../refs.ts';

const MAX_VERSIONS = 200;

const SourceRef = describedEnum<ListSource>('SanctionsListSource', 'Who keeps a list.', {
  OFAC: "The US Treasury's Office of Foreign Assets Control.",
  UN: 'The UN Security Council.',
  OWN: 'The lender.',
});

const StatusRef = describedEnum<SanctionsList['status']>(
  'SanctionsListStatus',
  'Whether a version is in use.',
  {
    LIVE: 'Applications are screened against it.',
    REPLACED: 'A later version took its place.',
    RETIRED: 'A person took it out of use.',
  },
);

const FileRef = builder.objectRef<StoredListFile>('SanctionsListFile').implement({
  description: 'A file from which a version was read.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name when it was loaded.' }),
    sizeBytes: t.exposeInt('sizeBytes', { description: 'Its size.' }),
    sha256: t.exposeString('sha256', { description: 'Its SHA-256, in hex.' }),
  }),
});

export const ListRef = builder.node(builder.objectRef<SanctionsList>('SanctionsList'), {
  description: 'One version of a sanctions list. Its entries never change. Staff only.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { caller, load }) =>
    may(caller, 'inspect') ? load.dependent.find(listsById, id) : null,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'The same for every version of the list.' }),
    version: t.exposeInt('version', { description: 'Counts from 1.' }),
    source: t.expose('source', { type: SourceRef, description: 'Who keeps it.' }),
    status: t.expose('status', { type: StatusRef, description: 'Whether it is in use.' }),
    entryCount: t.exposeInt('entryCount', { description: 'How many parties it lists.' }),
    aliasCount: t.exposeInt('aliasCount', { description: 'How many other names they have.' }),
    files: t.expose('files', { type: [FileRef], description: 'What it was read from.' }),
    publishedOn: t.exposeString('publishedOn', {
      nullable: true,
      description: "The publisher's own date, where the file has one.",
    }),
    loadedBy: t.field({
      type: PrincipalRef,
      description: 'Who loaded it.',
      resolve: ({ loadedBy }, _, { load }) => load.principal.get(loadedBy),
    }),
    loadedAt: t.expose('loadedAt', { type: 'DateTime', description: 'When it became live.' }),
    endedAt: t.expose('endedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was replaced or retired.',
    }),
  }),
});

builder.queryField('sanctionsLists', (t) =>
  t.field({
    ...requires('inspect', 'The live lists, by name. `POST /api/sanctions-lists` loads one.'),
    type: [ListRef],
    args: {
      includeEnded: t.arg.boolean({
        description: `Adds the ended ones among the latest ${MAX_VERSIONS} versions, newest first.`,
      }),
    },
    async resolve(_, { includeEnded }, { services: { db } }) {
      const live = await liveLists(db);
      const latest = includeEnded ? await latestVersions(db, MAX_VERSIONS) : [];
      const isLive = (id: string) => live.some((list) => list.id === id);
      return [...live, ...latest.filter(({ id }) => !isLive(id))];
    },
  }),
);

const RetirePayload = payloadFor<SanctionsList>('sanctionsListRetire');
builder.objectField(RetirePayload, 'list', (t) =>
  t.expose('value', { type: ListRef, nullable: true, description: 'Null if refused.' }),
);

builder.mutationField('sanctionsListRetire', (t) =>
  t.field({
    ...requires(
      'comply',
      'Stops screening against a list. Cases that it holds stay held. Errors: REQUIRED, INVALID, ' +
        'NOT_FOUND, CONFLICT (not live).',
    ),
    type: RetirePayload,
    args: {
      id: t.arg.id({ required: true, description: "The live version's id." }),
      comment: t.arg.string({ required: true, description: 'Why. It is stored encrypted.' }),
    },
    resolve(_, { id, comment }, context) {
      const { services, caller } = context;
      return announced(
        context,
        services.sanctions.retire(rowId('SanctionsList', id), comment, caller),
      );
    },
  }),
);
