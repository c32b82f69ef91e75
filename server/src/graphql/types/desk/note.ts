import type { Application } from '../../../applications/fields.ts';
import { NO_SUCH_APPLICATION } from '../../../applications/queries.ts';
import type { EventBody } from '../../../audit/events.ts';
import { addNote, NOTE_ADDED } from '../../../reviews/notes.ts';
import { builder } from '../../builder.ts';
import { rowId } from '../../ids.ts';
import { clearLoaders } from '../../loaders.ts';
import { requires, staffOnly } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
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

const Payload = payloadFor<Application>('noteAdd');
builder.objectField(Payload, 'application', (t) =>
  t.expose('value', { type: ApplicationRef, nullable: true, description: 'Null if refused.' }),
);

builder.mutationField('noteAdd', (t) =>
  t.field({
    ...requires(
      'review',
      'Adds a note that only staff see. Errors: REQUIRED, INVALID, NOT_FOUND, CONFLICT (erased).',
    ),
    type: Payload,
    args: {
      applicationId: t.arg.id({ required: true, description: "The application's id." }),
      text: t.arg.string({ required: true, description: 'The note. It is stored encrypted.' }),
    },
    async resolve(_, { applicationId, text }, { services, load, caller }) {
      const application = await load.application.find(rowId('Application', applicationId));
      if (!application) return NO_SUCH_APPLICATION;
      const result = await addNote(services, application, text, caller);
      services.auditLog.appended();
      clearLoaders(load);
      return result;
    },
  }),
);
