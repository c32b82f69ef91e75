import { refusedAll } from '../../support/errors.ts';
import { builder } from '../builder.ts';
import { requires } from '../permissions.ts';
import { applicationPayload } from './application-payload.ts';
import { checkWait, WAIT_DESCRIPTION, waitForSubmitted } from './waiting.ts';

const Input = builder.inputType('ApplicationSubmitInput', {
  description: 'An application for one product.',
  fields: (t) => ({
    product: t.string({ required: true, description: "A product's key." }),
    fields: t.field({
      type: 'JSON',
      required: true,
      description:
        "The product's declared fields. A number may be a JSON number or a decimal string.",
    }),
    externalId: t.string({
      description:
        'Your own reference, to find it by. It is stored in clear, so keep names out of it.',
    }),
    idempotencyKey: t.string({
      description:
        'Makes a retry safe. The same key and body give the first application again, and the ' +
        'same key with another body is a CONFLICT. Each caller has its own keys, and a refused ' +
        'submission does not use one up.',
    }),
    waitSeconds: t.int({ description: `${WAIT_DESCRIPTION} Without it, answer at once.` }),
  }),
});

builder.mutationField('applicationSubmit', (t) =>
  t.field({
    ...requires(
      'submit',
      'Stores an application and starts its run. Errors: REQUIRED, INVALID, UNKNOWN_FIELD, ' +
        'NOT_FOUND, CONFLICT.',
    ),
    type: applicationPayload('applicationSubmit'),
    args: { input: t.arg({ type: Input, required: true, description: 'The application.' }) },
    async resolve(_, { input }, context) {
      const faults = checkWait(input.waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      const result = await context.services.intake.submit(input, context.caller);
      return waitForSubmitted(context, result, input.waitSeconds);
    },
  }),
);
