import { revealFinalText } from '../../../drafting/reveal.ts';
import { refused } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { RUN_ID } from '../run-payload.ts';
import { draftingOf } from './drafting.ts';

const Payload = payloadFor<string>('draftingReveal');
builder.objectField(Payload, 'text', (t) =>
  t.exposeString('value', { nullable: true, description: 'With the names merged in.' }),
);

builder.mutationField('draftingReveal', (t) =>
  t.field({
    ...requires(
      'review',
      'Gives the final text of an approved memo or letter, and records who looked, as it names ' +
        'the applicant. Errors: NOT_FOUND, CONFLICT (not approved, or erased).',
    ),
    type: Payload,
    args: { id: t.arg.id(RUN_ID) },
    async resolve(_, { id }, context) {
      const run = await context.load.run.find(rowId('WorkflowRun', id));
      const drafting = await draftingOf(run, context);
      if (!drafting) return refused('NOT_FOUND', null, 'There is no drafting run with this id.');
      return announced(context, revealFinalText(context.services, drafting, context.caller));
    },
  }),
);
