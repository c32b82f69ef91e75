import { rowId } from '../../../support/ids.ts';
import type { Endpoint } from '../../../webhooks/endpoints.ts';
import {
  createEndpoint,
  deleteEndpoint,
  type EndpointWithSecret,
  MAX_ENDPOINTS,
  rotateSecret,
  updateEndpoint,
} from '../../../webhooks/manage.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { applied } from './applied.ts';
import { EndpointRef, EventTypeRef } from './endpoint.ts';

const URL_RULE = 'An http or https URL at a public address.';
const ALL_APPLICATIONS = "Tell it of everyone's applications. For an administrator's endpoint.";

const CreateInput = builder.inputType('WebhookEndpointCreateInput', {
  description:
    "Given only a URL, the endpoint gets every event type, for the caller's own applications.",
  fields: (t) => ({
    url: t.string({ required: true, description: URL_RULE }),
    eventTypes: t.field({ type: [EventTypeRef], description: 'Only these types.' }),
    allApplications: t.boolean({ description: ALL_APPLICATIONS }),
    ownerId: t.id({ description: 'For an administrator: the partner to make it for.' }),
  }),
});

const UpdateInput = builder.inputType('WebhookEndpointUpdateInput', {
  description: 'What is left out stays as it is.',
  fields: (t) => ({
    url: t.string({ description: `${URL_RULE} Deliveries that are pending go there too.` }),
    eventTypes: t.field({ type: [EventTypeRef], description: 'Only these types. Null for all.' }),
    allApplications: t.boolean({ description: ALL_APPLICATIONS }),
    enabled: t.boolean({ description: 'Once enabled again, it gets all that it missed.' }),
  }),
});

function secretPayload(mutation: string) {
  const payload = payloadFor<EndpointWithSecret>(mutation);
  builder.objectFields(payload, (t) => ({
    endpoint: t.field({
      type: EndpointRef,
      nullable: true,
      description: 'The endpoint.',
      resolve: ({ value }) => value?.endpoint,
    }),
    secret: t.string({
      nullable: true,
      description: 'What verifies its signatures: `whsec_` and base64. It is never shown again.',
      resolve: ({ value }) => value?.secret,
    }),
  }));
  return payload;
}

const CreatePayload = secretPayload('webhookEndpointCreate');
const RotatePayload = secretPayload('webhookSecretRotate');
const DeletePayload = payloadFor<Endpoint>('webhookEndpointDelete');
const UpdatePayload = payloadFor<Endpoint>('webhookEndpointUpdate');

builder.objectField(UpdatePayload, 'endpoint', (t) =>
  t.expose('value', { type: EndpointRef, nullable: true, description: 'The endpoint.' }),
);

const ID = { required: true, description: "The endpoint's id." } as const;
const endpointId = (id: string): string => rowId('WebhookEndpoint', id);

builder.mutationFields((t) => ({
  webhookEndpointCreate: t.field({
    ...requires(
      'submit',
      'Registers a URL, which gets every event committed from now on. An owner can have ' +
        `${MAX_ENDPOINTS}. Errors: INVALID, NOT_FOUND, NOT_ALLOWED.`,
    ),
    type: CreatePayload,
    args: { input: t.arg({ type: CreateInput, required: true, description: 'The endpoint.' }) },
    resolve(_, { input }, context) {
      const { services, caller } = context;
      const ownerId =
        typeof input.ownerId === 'string' ? rowId('Principal', input.ownerId) : caller.principal.id;
      return applied(context, createEndpoint(services, { ...input, ownerId }, caller));
    },
  }),
  webhookEndpointUpdate: t.field({
    ...requires(
      'submit',
      'Changes, disables or enables an endpoint. Errors: INVALID, NOT_FOUND, NOT_ALLOWED.',
    ),
    type: UpdatePayload,
    args: {
      id: t.arg.id(ID),
      input: t.arg({ type: UpdateInput, required: true, description: 'The changes.' }),
    },
    resolve: (_, { id, input }, context) =>
      applied(context, updateEndpoint(context.services, endpointId(id), input, context.caller)),
  }),
  webhookSecretRotate: t.field({
    ...requires(
      'submit',
      'Gives an endpoint a new secret. For a while, each request is signed by the old one too. ' +
        'Errors: INVALID, NOT_FOUND, NOT_ALLOWED.',
    ),
    type: RotatePayload,
    args: {
      id: t.arg.id(ID),
      overlapSeconds: t.arg.int({
        description: 'How long the old secret signs too: a day by default, 30 days at most.',
      }),
    },
    resolve: (_, { id, overlapSeconds }, context) =>
      applied(
        context,
        rotateSecret(context.services, endpointId(id), overlapSeconds, context.caller),
      ),
  }),
  webhookEndpointDelete: t.field({
    ...requires('submit', 'Deletes an endpoint, its secret and its deliveries. Errors: NOT_FOUND.'),
    type: DeletePayload,
    args: { id: t.arg.id(ID) },
    resolve: (_, { id }, context) =>
      applied(context, deleteEndpoint(context.services, endpointId(id), context.caller)),
  }),
}));
