import { rowId } from '../../../support/ids.ts';
import { type Delivery, redeliver, redeliverAll, sendTest } from '../../../webhooks/deliveries.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { applied } from './applied.ts';
import { DeliveryRef } from './delivery.ts';

const ERRORS = 'Errors: NOT_FOUND, NOT_ALLOWED.';

function deliveryPayload(mutation: string) {
  const payload = payloadFor<Delivery | undefined>(mutation);
  builder.objectField(payload, 'delivery', (t) =>
    t.expose('value', { type: DeliveryRef, nullable: true, description: 'What was queued.' }),
  );
  return payload;
}

const TestPayload = deliveryPayload('webhookEndpointTest');
const RedeliverPayload = deliveryPayload('webhookRedeliver');
const RedeliverAllPayload = payloadFor<number>('webhookRedeliverAll');

builder.objectField(RedeliverAllPayload, 'count', (t) =>
  t.exposeInt('value', { nullable: true, description: 'How many deliveries were queued.' }),
);

builder.mutationFields((t) => ({
  webhookEndpointTest: t.field({
    ...requires('submit', `Sends a \`webhook.test\` event, whatever the filter. ${ERRORS}`),
    type: TestPayload,
    args: { id: t.arg.id({ required: true, description: "The endpoint's id." }) },
    resolve: (_, { id }, context) =>
      applied(context, sendTest(context.services.db, rowId('WebhookEndpoint', id), context.caller)),
  }),
  webhookRedeliver: t.field({
    ...requires(
      'submit',
      `Sends a delivery now, with the same id and body, and starts its retries afresh. ${ERRORS}`,
    ),
    type: RedeliverPayload,
    args: { id: t.arg.id({ required: true, description: "The delivery's id." }) },
    resolve: (_, { id }, context) =>
      applied(
        context,
        redeliver(context.services.db, rowId('WebhookDelivery', id), context.caller),
      ),
  }),
  webhookRedeliverAll: t.field({
    ...requires('submit', `Sends now all that has failed or waits for a retry. ${ERRORS}`),
    type: RedeliverAllPayload,
    args: { endpointId: t.arg.id({ required: true, description: "The endpoint's id." }) },
    resolve: (_, { endpointId }, context) =>
      applied(
        context,
        redeliverAll(context.services.db, rowId('WebhookEndpoint', endpointId), context.caller),
      ),
  }),
}));
