import { type DryRun, dryRun } from '../../../import/dry-run.ts';
import { livePolicy } from '../../../import/jobs/attempt.ts';
import { NO_SUCH_PRODUCT } from '../../../import/service.ts';
import { accepted, type Result } from '../../../support/errors.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { RecommendationRef } from '../assessment.ts';
import { optional } from '../backtests/optional.ts';
import { payloadFor } from '../payload.ts';
import { ReasonRef } from '../reason.ts';
import { checkSize, MAX_ITEMS } from './batch.ts';

const DryRunRef = builder.objectRef<DryRun>('DryRun').implement({
  description: 'How an application would stand if it were submitted now.',
  fields: (t) => ({
    recommendation: t.expose('recommendation', {
      type: RecommendationRef,
      description: "The policy's conclusion.",
    }),
    reasons: t.expose('reasons', {
      type: [ReasonRef],
      description: 'For a decline, the reasons that the caller would get in its `Decision`.',
    }),
    currency: t.exposeString('currency', { description: 'The ISO 4217 code of its amounts.' }),
    caveat: t.exposeString('caveat', optional('Why a live run could end otherwise.')),
  }),
});

const ItemPayload = payloadFor<DryRun>('applicationDryRunItem');
builder.objectField(ItemPayload, 'dryRun', (t) =>
  t.expose('value', { type: DryRunRef, ...optional('Null if it would be refused.') }),
);

const Payload = payloadFor<Result<DryRun>[]>('applicationDryRun');
builder.objectField(Payload, 'results', (t) =>
  t.field({
    type: [ItemPayload],
    description: 'One for each item, in their order. None if the request as a whole is refused.',
    complexity: { field: 1, multiplier: MAX_ITEMS },
    resolve: ({ value }) => value ?? [],
  }),
);

builder.queryField('applicationDryRun', (t) =>
  t.field({
    ...requires(
      'submit',
      'Assesses applications under the live policy. It stores nothing and calls no outside ' +
        'service. Names are screened for staff alone. Errors: NOT_FOUND, INVALID.',
    ),
    type: Payload,
    complexity: { field: 250_000, multiplier: 1 },
    args: {
      product: t.arg.string({ required: true, description: "A product's key." }),
      items: t.arg({
        type: ['JSON'],
        required: true,
        description: `The fields of each, ${MAX_ITEMS} at most.`,
      }),
    },
    async resolve(_, { product, items }, { services, caller }) {
      const policy = await livePolicy(services.catalog, product);
      if (!policy) return NO_SUCH_PRODUCT;
      const assess = (fields: unknown) => dryRun(services, policy, fields, caller);
      return checkSize(items) ?? accepted(await Promise.all(items.map(assess)));
    },
  }),
);
