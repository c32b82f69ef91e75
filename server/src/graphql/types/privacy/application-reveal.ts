import { revealIdentity } from '../../../applications/reveal.ts';
import type { FieldValues } from '../../../policy/index.ts';
import { accepted, refused } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import { rowId } from '../../ids.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';

const Payload = payloadFor<FieldValues>('applicationReveal');
builder.objectField(Payload, 'fields', (t) =>
  t.expose('value', { type: 'JSON', nullable: true, description: 'The identifying fields.' }),
);

builder.mutationField('applicationReveal', (t) =>
  t.field({
    ...requires(
      'review',
      "Gives an application's identifying fields, and records who looked. Errors: NOT_FOUND.",
    ),
    type: Payload,
    args: { id: t.arg.id({ required: true, description: "The application's id." }) },
    async resolve(_, { id }, { services, load, caller }) {
      const application = await load.application.find(rowId('Application', id));
      if (!application) return refused('NOT_FOUND', null, 'There is no application with this id.');
      return accepted(await revealIdentity(services, application, caller));
    },
  }),
);
