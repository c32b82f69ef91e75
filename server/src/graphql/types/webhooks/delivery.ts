import type { StoredAttempt } from '@lendgraph/db';
import { rowId } from '../../../support/ids.ts';
import {
  countDeliveries,
  type Delivery,
  findDelivery,
  listDeliveries,
} from '../../../webhooks/deliveries.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { ApplicationRef } from '../refs.ts';
import { EndpointRef } from './endpoint.ts';

const StatusRef = describedEnum<Delivery['status']>(
  'WebhookDeliveryStatus',
  'How far a delivery has got.',
  {
    PENDING: 'It is being sent, or waits for an attempt.',
    DELIVERED: 'The endpoint answered 2xx.',
    FAILED: 'Its attempts have run out.',
  },
);

const AttemptRef = builder.objectRef<StoredAttempt>('WebhookAttempt').implement({
  description: 'One request to an endpoint. The body of its answer is not kept.',
  fields: (t) => ({
    at: t.expose('at', { type: 'DateTime', description: 'When it began.' }),
    durationMs: t.exposeInt('durationMs', { description: 'How long it took.' }),
    httpStatus: t.exposeInt('httpStatus', {
      nullable: true,
      description: 'The status of the answer. Null if none came.',
    }),
    failure: t.exposeString('failure', {
      nullable: true,
      description: 'What went wrong. Null for a success.',
    }),
  }),
});

export const DeliveryRef = builder.objectRef<Delivery>('WebhookDelivery');

builder.node(DeliveryRef, {
  description: 'One event on its way to one endpoint. It is kept for 30 days.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { services, caller }) => findDelivery(services.db, id, caller),
  fields: (t) => ({
    messageId: t.exposeString('messageId', { description: 'Its `webhook-id` header.' }),
    type: t.exposeString('type', { description: 'Such as `application.decided`.' }),
    payload: t.field({
      type: 'JSON',
      description: 'The body that is posted.',
      resolve: ({ body }) => JSON.parse(body),
    }),
    application: t.field({
      type: ApplicationRef,
      nullable: true,
      description: 'The application concerned.',
      resolve: ({ applicationId }, _, { load }) => load.application.find(applicationId),
    }),
    status: t.expose('status', { type: StatusRef, description: 'How far it has got.' }),
    attempts: t.expose('attempts', {
      type: [AttemptRef],
      description: 'The latest 20 attempts, oldest first.',
    }),
    nextAttemptAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it is due. Null while it is being sent, and once it has ended.',
      resolve: ({ claim, dueAt }) => (claim ? null : dueAt),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
  }),
});

const DeliveryConnection = countedConnection(DeliveryRef);

builder.objectField(EndpointRef, 'deliveries', (t) =>
  t.field({
    type: DeliveryConnection,
    description: 'Its delivery log, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: StatusRef, description: 'Only those with this status.' }),
      applicationId: t.arg.id({ description: "Only this application's." }),
    },
    complexity: pageCost,
    async resolve({ id: endpointId }, { status, applicationId: given, ...paging }, { services }) {
      const applicationId = typeof given === 'string' ? rowId('Application', given) : null;
      const filter = { endpointId, status, applicationId };
      const { db } = services;
      const page = await readPage(paging, TIME_CURSORS, (it) => listDeliveries(db, filter, it));
      return { ...page, count: () => countDeliveries(db, filter) };
    },
  }),
);
