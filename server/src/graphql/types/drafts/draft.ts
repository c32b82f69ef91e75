import { may } from '../../../access/viewer.ts';
import { overtakenBy } from '../../../drafts/overtaken.ts';
import { countDrafts, type Draft, listDrafts } from '../../../drafts/queries.ts';
import { isApproved, obstacleToApproval } from '../../../drafts/release.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { requires } from '../../permissions.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { PolicyVersionRef, PrincipalRef, ProductRef } from '../refs.ts';

const StatusRef = describedEnum<Draft['status']>('PolicyDraftStatus', 'Where a draft stands.', {
  OPEN: 'It can be changed, approved and published.',
  PUBLISHED: 'It has become a policy version.',
  DISCARDED: 'It was given up.',
});

async function approvalCounts(draft: Draft, { services }: Context): Promise<boolean> {
  if (draft.status !== 'OPEN') return draft.approvedBy !== null;
  const product = await services.catalog.productByKey(draft.product);
  return isApproved(draft, product?.liveVersionId ?? null);
}

export const DraftRef = builder.objectRef<Draft>('PolicyDraft');

builder.node(DraftRef, {
  description: "A text on its way to becoming a product's policy. Staff only.",
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { load }) => load.draft.find(id),
  fields: (t) => ({
    productKey: t.exposeString('product', {
      description: 'The key of the product that it is for.',
    }),
    product: t.field({
      type: ProductRef,
      nullable: true,
      description: 'Null while the product is new.',
      resolve: ({ product }, _, { services }) => services.catalog.productByKey(product),
    }),
    source: t.exposeString('source', { description: 'The YAML. It may have faults.' }),
    hash: t.exposeString('hash', { description: 'The SHA-256 of `source`, in hex.' }),
    status: t.expose('status', { type: StatusRef, description: 'Where it stands.' }),
    authors: t.field({
      type: [PrincipalRef],
      description: 'The people who have written any of it.',
      resolve: ({ authors }, _, { load }) => authors.map((id) => load.principal.get(id)),
    }),
    basedOn: t.field({
      type: PolicyVersionRef,
      nullable: true,
      description: 'The version that was live when it was begun. Null for a new product.',
      resolve: ({ basedOn }, _, { services }) =>
        basedOn ? services.catalog.version(basedOn) : null,
    }),
    overtakenBy: t.int({
      nullable: true,
      description: "While it is open, the live version's number if its text is not `basedOn`'s.",
      async resolve(draft, _, { services: { db, catalog } }) {
        if (draft.status !== 'OPEN') return null;
        return overtakenBy(db, draft, (await catalog.productByKey(draft.product))?.liveVersionId);
      },
    }),
    approvedBy: t.field({
      type: PrincipalRef,
      nullable: true,
      description: 'Null again once the text changes, or another version goes live.',
      resolve: async (draft, _, context) =>
        (await approvalCounts(draft, context))
          ? context.load.principal.get(draft.approvedBy)
          : null,
    }),
    needsApproval: t.boolean({
      description: 'Whether publishing it waits for a second person.',
      resolve: async (draft, _, context) =>
        draft.status === 'OPEN' &&
        context.services.settings.POLICY_SECOND_APPROVAL &&
        !(await approvalCounts(draft, context)),
    }),
    obstacleToApproval: t.string({
      nullable: true,
      description: 'Why the caller cannot approve it, faults and failing examples apart.',
      resolve: (draft, _, { caller }) =>
        may(caller, 'editPolicy')
          ? obstacleToApproval(draft, caller)
          : 'Your role may not approve.',
    }),
    publishedAs: t.field({
      type: PolicyVersionRef,
      nullable: true,
      description: 'The version that it became.',
      resolve: ({ publishedAs }, _, { services }) =>
        publishedAs ? services.catalog.version(publishedAs) : null,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was begun.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When it last changed.' }),
  }),
});

const DraftConnection = countedConnection(DraftRef);

builder.queryFields((t) => ({
  policyDraft: t.field({
    ...requires('inspect', 'One draft.'),
    type: DraftRef,
    nullable: true,
    args: { id: t.arg.id({ required: true, description: "The draft's id." }) },
    resolve: (_, { id }, { load }) => load.draft.find(rowId('PolicyDraft', id)),
  }),
  policyDrafts: t.field({
    ...requires('inspect', 'Drafts, newest first.'),
    type: DraftConnection,
    args: {
      ...t.arg.connectionArgs(),
      product: t.arg.string({ description: "Only this product's, by its key." }),
      status: t.arg({ type: StatusRef, description: 'Only those that stand here.' }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db } }) {
      const page = await readPage(args, TIME_CURSORS, (it) => listDrafts(db, args, it));
      return { ...page, count: () => countDrafts(db, args) };
    },
  }),
}));
