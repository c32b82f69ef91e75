import type { FieldValues } from '../../../policy/index.ts';
import { revealIdentity } from '../../../privacy/reveal.ts';
import { accepted } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { APPLICATION_ID, onApplication } from '../application-payload.ts';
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
    args: { id: t.arg.id(APPLICATION_ID) },
    resolve: (_, { id }, context) =>
      onApplication(context, id, async (application) =>
        accepted(await revealIdentity(context.services, application, context.caller)),
      ),
  }),
);
