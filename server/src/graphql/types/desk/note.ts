import type { EventBody } from '../../../audit/events.ts';
import { addNote, NOTE_ADDED } from '../../../reviews/notes.ts';
import { builder } from '../../builder.ts';
import { requires, staffOnly } from '../../permissions.ts';
import { APPLICATION_ID, applicationPayload, onApplication } from '../application-payload.ts';
import { ApplicationRef, PrincipalRef } from '../refs.ts';

const NoteRef = builder.objectRef<{ event: EventBody; text?: string }>('Note').implement({
  description:
    "A remark by staff on an application. It is in the audit log, so it can't be edited.",
  fields: (t) => ({
    text: t.exposeString('text', { nullable: true, description: 'Null once erased.' }),
    at: t.field({ type: 'DateTime', description: 'When.', resolve: ({ event }) => event.at }),
    author: t.field({
      type: PrincipalRef,
      description: 'Who wrote it.',
      resolve: ({ event }, _, { load }) => load.principal.get(event.actor?.id),
    }),
  }),
});

builder.objectField(ApplicationRef, 'notes', (t) =>
  t.field({
    ...staffOnly('Its notes, oldest first.'),
    type: [NoteRef],
    async resolve({ id }, _, { load }) {
      const [record, key] = await Promise.all([load.record.get(id), load.dataKey.find(id)]);
      return record.events
        .filter(({ type }) => type === NOTE_ADDED)
        .map((event) => ({ event, text: record.privatePart(event, key).note }));
    },
  }),
);

builder.mutationField('noteAdd', (t) =>
  t.field({
    ...requires(
      'review',
      'Adds a note that only staff see. Errors: REQUIRED, INVALID, NOT_FOUND, CONFLICT (erased).',
    ),
    type: applicationPayload('noteAdd'),
    args: {
      applicationId: t.arg.id(APPLICATION_ID),
      text: t.arg.string({ required: true, description: 'The note. It is stored encrypted.' }),
    },
    resolve: (_, { applicationId, text }, context) =>
      onApplication(context, applicationId, (it) =>
        addNote(context.services, it, text, context.caller),
      ),
  }),
);
