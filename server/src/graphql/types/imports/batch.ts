import { isDatabaseAway } from '@lendgraph/db';
import type { Application } from '../../../applications/fields.ts';
import type { SubmitInput } from '../../../applications/intake.ts';
import { accepted, type Result, refused, refusedAll } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { requires } from '../../permissions.ts';
import { optional } from '../backtests/optional.ts';
import { payloadFor } from '../payload.ts';
import { ApplicationRef } from '../refs.ts';
import { checkWait, WAIT_DESCRIPTION, waitForSubmitted } from '../waiting.ts';

export const MAX_ITEMS = 250;

export function checkSize(items: unknown[]): Result<never> | null {
  if (items.length <= MAX_ITEMS) return null;
  return refused('INVALID', 'items', `A batch has at most ${MAX_ITEMS} items. Send several.`);
}

/** An item that met an unexpected error fails alone, when its `application` is resolved. */
type ItemResult = Result<Application | Error>;

const ItemPayload = payloadFor<Application | Error>('applicationSubmitBatchItem');
builder.objectField(ItemPayload, 'application', (t) =>
  t.field({
    type: ApplicationRef,
    ...optional('Null if refused.'),
    resolve({ value }) {
      if (value instanceof Error) throw value;
      return value;
    },
  }),
);

const Payload = payloadFor<ItemResult[]>('applicationSubmitBatch');
builder.objectField(Payload, 'results', (t) =>
  t.field({
    type: [ItemPayload],
    description: 'One for each item, in their order. None if the batch as a whole is refused.',
    complexity: { field: 1, multiplier: MAX_ITEMS },
    resolve: ({ value }) => value ?? [],
  }),
);

const ItemInput = builder.inputType('ApplicationSubmitBatchItemInput', {
  description: 'One application of a batch.',
  fields: (t) => {
    const description = 'As in `ApplicationSubmitInput`.';
    return {
      product: t.string({ required: true, description }),
      fields: t.field({ type: 'JSON', required: true, description }),
      externalId: t.string({ description }),
      idempotencyKey: t.string({
        description: `${description} With keys, a whole batch is safe to retry.`,
      }),
    };
  },
});

const Input = builder.inputType('ApplicationSubmitBatchInput', {
  description: 'Several applications, for any products.',
  fields: (t) => ({
    items: t.field({ type: [ItemInput], required: true, description: `At most ${MAX_ITEMS}.` }),
    waitSeconds: t.int({
      description: `For every item's run. ${WAIT_DESCRIPTION} Without it, answer at once.`,
    }),
  }),
});

/** Calls that are made together share the intake's transactions and the loaders' queries. */
function submitAll(context: Context, items: SubmitInput[], waitSeconds?: number | null) {
  const submitOne = async (item: SubmitInput): Promise<ItemResult> => {
    const submitted = await context.services.intake.submit(
      { ...item, waitSeconds },
      context.caller,
    );
    return waitForSubmitted(context, submitted, waitSeconds);
  };
  return Promise.all(
    items.map((item) =>
      submitOne(item).catch((cause) => {
        // The caller must hear that it can retry.
        if (isDatabaseAway(cause)) throw cause;
        return accepted(new Error('An item of a batch failed', { cause }));
      }),
    ),
  );
}

builder.mutationField('applicationSubmitBatch', (t) =>
  t.field({
    ...requires(
      'submit',
      `Submits up to ${MAX_ITEMS} applications as \`applicationSubmit\` does. Each is stored or ` +
        "refused by itself. Errors: INVALID; and in each item's result, those of `applicationSubmit`.",
    ),
    type: Payload,
    complexity: { field: 250_000, multiplier: 1 },
    args: { input: t.arg({ type: Input, required: true, description: 'The applications.' }) },
    async resolve(_, { input: { items, waitSeconds } }, context) {
      const faults = checkWait(waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      return checkSize(items) ?? accepted(await submitAll(context, items, waitSeconds));
    },
  }),
);
