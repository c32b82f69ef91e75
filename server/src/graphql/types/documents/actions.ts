import { acceptProposal } from '../../../documents/accept.ts';
import { openDocument } from '../../../documents/open.ts';
import type { Entry } from '../../../documents/read/reading.ts';
import { accepted, refused, refusedAll } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import type { Context } from '../../context.ts';
import { clearLoaders } from '../../loaders.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { runPayload, settled } from '../run-payload.ts';
import { checkWait, DEFAULT_WAIT_SECONDS, WAIT_DESCRIPTION } from '../waiting.ts';
import { findDocument } from './document.ts';
import { EntryRef } from './figure.ts';

const NO_SUCH_DOCUMENT = refused('NOT_FOUND', null, 'There is no document with this id.');
const DOCUMENT_ID = { required: true, description: "The document's id." } as const;

async function withKey(id: string, context: Context) {
  const document = await findDocument(rowId('Document', id), context);
  const key = await context.load.dataKey.find(document?.applicationId);
  return document && key && { document, key };
}

const EntriesPayload = payloadFor<Entry[]>('documentEntriesReveal');
builder.objectField(EntriesPayload, 'entries', (t) =>
  t.expose('value', { type: [EntryRef], nullable: true, description: "In the file's order." }),
);

builder.mutationField('documentEntriesReveal', (t) =>
  t.field({
    ...requires(
      'review',
      "Gives a statement's entries, and records who looked. Errors: NOT_FOUND, CONFLICT (not read).",
    ),
    type: EntriesPayload,
    args: { id: t.arg.id(DOCUMENT_ID) },
    async resolve(_, { id }, context) {
      const found = await withKey(id, context);
      if (!found) return NO_SUCH_DOCUMENT;
      const { services, caller } = context;
      const opening = openDocument(services.db, found.document, 'entries', found.key, caller);
      const entries = await announced(context, opening);
      if (!entries)
        return refused('CONFLICT', null, 'No entries have been read from the document.');
      return accepted<Entry[]>(JSON.parse(entries.toString()));
    },
  }),
);

const AcceptInput = builder.inputType('DocumentProposalAcceptInput', {
  description: 'The proposal to accept.',
  fields: (t) => ({
    figure: t.int({ required: true, description: "The figure's `number`." }),
    field: t.string({ required: true, description: "The proposal's `field`." }),
    pauseId: t.id({ required: true, description: 'The pause at which the case waits.' }),
    comment: t.string({ description: 'Why. It is stored encrypted, and only staff see it.' }),
    waitSeconds: t.int({ defaultValue: DEFAULT_WAIT_SECONDS, description: WAIT_DESCRIPTION }),
  }),
});

builder.mutationField('documentProposalAccept', (t) =>
  t.field({
    ...requires(
      'review',
      "Corrects a field to a proposal's value, as `runResume` with CORRECT does, with the figure's " +
        'source as the evidence. Errors: NOT_FOUND, NOT_ALLOWED (the proposal has an obstacle), ' +
        'and those of `runResume`.',
    ),
    type: runPayload('documentProposalAccept'),
    args: {
      id: t.arg.id(DOCUMENT_ID),
      input: t.arg({ type: AcceptInput, required: true, description: 'The proposal.' }),
    },
    async resolve(_, { id, input }, context) {
      const { services, load, caller } = context;
      const faults = checkWait(input.waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      clearLoaders(load);
      const found = await withKey(id, context);
      if (!found) return NO_SUCH_DOCUMENT;
      const application = await load.application.get(found.document.applicationId);
      const subject = { ...found, application, run: await load.run.get(application.runId) };
      const acceptance = { ...input, pauseId: rowId('Pause', input.pauseId) };
      const result = await acceptProposal(services, subject, acceptance, caller);
      return settled(context, result, input.waitSeconds);
    },
  }),
);
