import { rowId } from '../../../support/ids.ts';
import { backlogsOf } from '../../../webhooks/deliveries.ts';
import {
  countEndpoints,
  type Endpoint,
  endpointsById,
  listEndpoints,
  mayManage,
} from '../../../webhooks/endpoints.ts';
import type { EventType } from '../../../webhooks/messages.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { PrincipalRef } from '../refs.ts';

const EVENTS: Record<EventType, string> = {
  'application.decided': 'A decision has taken effect. A contest can bring a second.',
  'application.information_requested': 'A reviewer asks the submitter for something.',
  'offer.made': 'An approval or a counteroffer has terms to accept.',
  'offer.accepted': 'An offer was accepted.',
  'offer.turned_down': 'An offer was turned down.',
  'offer.expired': 'An offer got no answer in time.',
  'notice.created': 'A notice is ready for the applicant.',
  'notice.delivered': "A notice's delivery was recorded.",
  'alert.raised': "A product's figures have left their baseline. For staff's endpoints.",
  'alert.cleared': "An alert has ended. For staff's endpoints.",
};

export const EventTypeRef = builder.enumType('WebhookEventType', {
  description: 'What an endpoint can be told of.',
  values: Object.fromEntries(
    Object.entries(EVENTS).map(([type, text]) => [
      type.replace('.', '_').toUpperCase(),
      { value: type as EventType, description: `\`${type}\`: ${text}` },
    ]),
  ),
});

const StatusRef = describedEnum<Endpoint['status']>(
  'WebhookEndpointStatus',
  'Whether an endpoint is sent to. Once enabled again, it gets all that it missed.',
  {
    ENABLED: 'It is sent to, unless its owner is disabled.',
    DISABLED: 'Its owner or an administrator has disabled it.',
    GONE: 'It answered 410, which disabled it.',
  },
);

async function findEndpoint(id: string, { load, caller }: Context): Promise<Endpoint | null> {
  const endpoint = await load.dependent.find(endpointsById, id);
  return endpoint && mayManage(caller, endpoint) ? endpoint : null;
}

export const EndpointRef = builder.objectRef<Endpoint>('WebhookEndpoint');

builder.node(EndpointRef, {
  description: 'A URL that events are posted to. Its owner and administrators see it.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: findEndpoint,
  fields: (t) => ({
    url: t.exposeString('url', { description: 'Where events go.' }),
    owner: t.field({
      type: PrincipalRef,
      description: 'Whose applications it is told of.',
      resolve: ({ ownerId }, _, { load }) => load.principal.get(ownerId),
    }),
    eventTypes: t.field({
      type: [EventTypeRef],
      nullable: true,
      description: 'The types that it gets. Null for all, later ones included.',
      resolve: ({ eventTypes }) => eventTypes as EventType[] | null,
    }),
    allApplications: t.exposeBoolean('allApplications', {
      description: "Whether it is told of everyone's applications.",
    }),
    status: t.expose('status', { type: StatusRef, description: 'Whether it is sent to.' }),
    overlapEndsAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'After a rotation, until when the earlier secret signs too. Null once past.',
      resolve: ({ overlapEndsAt: end }) => (end && end > new Date() ? end : null),
    }),
    pendingCount: t.int({
      description: 'How many deliveries wait for an attempt.',
      resolve: async ({ id }, _, { load }) =>
        (await load.dependent.find(backlogsOf, id))?.pending ?? 0,
    }),
    failedCount: t.int({
      description: 'How many deliveries have run out of attempts.',
      resolve: async ({ id }, _, { load }) =>
        (await load.dependent.find(backlogsOf, id))?.failed ?? 0,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const EndpointConnection = countedConnection(EndpointRef);

builder.queryFields((t) => ({
  webhookEndpoint: t.field({
    type: EndpointRef,
    nullable: true,
    description: 'One endpoint. Null if there is none that the caller may see.',
    args: { id: t.arg.id({ required: true, description: "The endpoint's id." }) },
    resolve: (_, { id }, context) => findEndpoint(rowId('WebhookEndpoint', id), context),
  }),
  webhookEndpoints: t.field({
    type: EndpointConnection,
    description: "The caller's endpoints, or for an administrator everyone's, newest first.",
    args: t.arg.connectionArgs(),
    complexity: pageCost,
    resolve: async (_, args, { services: { db }, caller }) => ({
      ...(await readPage(args, TIME_CURSORS, (page) => listEndpoints(db, caller, page))),
      count: () => countEndpoints(db, caller),
    }),
  }),
}));
