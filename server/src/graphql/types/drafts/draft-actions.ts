import { createDraft, discardDraft, updateDraft } from '../../../drafts/editing.ts';
import type { Draft } from '../../../drafts/queries.ts';
import { approveDraft, publishDraft, rollBack } from '../../../drafts/release.ts';
import { startShadow, stopShadow } from '../../../drafts/shadow.ts';
import { refused } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { PolicyVersionRef } from '../refs.ts';
import { COMPILE_COST, SOURCE } from './check.ts';
import { DraftRef } from './draft.ts';

const ID = { required: true, description: "The draft's id." } as const;
const HASH = { required: true, description: 'The `hash` of the text that you last read.' } as const;

function draftMutation(name: string, description: string) {
  const type = payloadFor<Draft>(name);
  builder.objectField(type, 'draft', (t) =>
    t.expose('value', { type: DraftRef, nullable: true, description: 'Null if refused.' }),
  );
  return { ...requires('editPolicy', description), type, complexity: COMPILE_COST };
}

const draftId = (id: string): string => rowId('PolicyDraft', id);

const RollBackPayload = payloadFor<string>('policyRollBack');
builder.objectField(RollBackPayload, 'policyVersion', (t) =>
  t.field({
    type: PolicyVersionRef,
    nullable: true,
    description: 'The new version. Null if refused.',
    resolve: ({ value }, _, { services }) => (value ? services.catalog.version(value) : null),
  }),
);

builder.mutationFields((t) => ({
  policyDraftCreate: t.field({
    ...draftMutation(
      'policyDraftCreate',
      'Begins a draft, for a product old or new. If an open draft has the same changed text, it ' +
        'is given instead. Errors: REQUIRED, INVALID.',
    ),
    args: {
      product: t.arg.string({ required: true, description: "The product's key." }),
      source: t.arg.string(SOURCE),
    },
    resolve: (_, args, it) => announced(it, createDraft(it.services.db, args, it.caller)),
  }),
  policyDraftUpdate: t.field({
    ...draftMutation(
      'policyDraftUpdate',
      "Replaces a draft's text, which voids its approval. Errors: REQUIRED, INVALID, NOT_FOUND, CONFLICT.",
    ),
    args: { id: t.arg.id(ID), hash: t.arg.string(HASH), source: t.arg.string(SOURCE) },
    resolve: (_, args, it) =>
      announced(it, updateDraft(it.services.db, { ...args, id: draftId(args.id) }, it.caller)),
  }),
  policyDraftApprove: t.field({
    ...draftMutation(
      'policyDraftApprove',
      'Approves a draft that others wrote. Errors: INVALID (a fault or a failing example), ' +
        'NOT_FOUND, CONFLICT, NOT_ALLOWED.',
    ),
    args: { id: t.arg.id(ID), hash: t.arg.string(HASH) },
    resolve: (_, { id, hash }, it) =>
      announced(it, approveDraft(it.services.db, { id: draftId(id), hash }, it.caller)),
  }),
  policyDraftPublish: t.field({
    ...draftMutation(
      'policyDraftPublish',
      'Makes an approved draft live on every server. Runs in flight end on their own version. ' +
        'Errors: INVALID (a fault, a failing example, or a service that cannot be called), ' +
        'NOT_FOUND, CONFLICT, NOT_ALLOWED.',
    ),
    args: {
      id: t.arg.id(ID),
      hash: t.arg.string(HASH),
      replaces: t.arg.int({
        description: 'Where the draft has an `overtakenBy`, that number, to show that you know.',
      }),
    },
    resolve: (_, { id, hash, replaces }, it) =>
      announced(it, publishDraft(it.services, { id: draftId(id), hash, replaces }, it.caller)),
  }),
  policyDraftDiscard: t.field({
    ...draftMutation('policyDraftDiscard', 'Gives a draft up. Errors: NOT_FOUND, CONFLICT.'),
    args: { id: t.arg.id(ID) },
    resolve: (_, { id }, it) => announced(it, discardDraft(it.services.db, draftId(id), it.caller)),
  }),
  shadowStart: t.field({
    ...draftMutation(
      'shadowStart',
      "Has the draft's present text assess new applications too, to no effect. It ends the " +
        "product's other shadow. Errors: INVALID, NOT_FOUND, CONFLICT.",
    ),
    args: { draftId: t.arg.id(ID) },
    resolve: (_, args, it) =>
      announced(it, startShadow(it.services.db, draftId(args.draftId), it.caller)),
  }),
  shadowStop: t.field({
    ...draftMutation('shadowStop', "Ends the draft's shadow. Errors: NOT_FOUND, CONFLICT."),
    args: { draftId: t.arg.id(ID) },
    resolve: (_, args, it) =>
      announced(it, stopShadow(it.services.db, draftId(args.draftId), it.caller)),
  }),
  policyRollBack: t.field({
    ...requires(
      'editPolicy',
      "Publishes an earlier version's text again, at once and with no second approval. Errors: " +
        'NOT_FOUND, CONFLICT (it is live).',
    ),
    type: RollBackPayload,
    args: { to: t.arg.id({ required: true, description: 'The id of the version to go back to.' }) },
    async resolve(_, { to }, it) {
      const version = await it.services.catalog.findVersion(rowId('PolicyVersion', to));
      if (!version) return refused('NOT_FOUND', null, 'There is no policy version with this id.');
      return announced(it, rollBack(it.services.db, version, it.caller));
    },
  }),
}));
