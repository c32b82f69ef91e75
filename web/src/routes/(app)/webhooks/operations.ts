import { graphql, type ResultOf } from '#lib/api/graphql.ts';

const EndpointParts = graphql(`
  fragment EndpointParts on WebhookEndpoint {
    id url status eventTypes allApplications overlapEndsAt pendingCount failedCount createdAt
    owner { id name role disabledAt }
  }
`);
export type Endpoint = ResultOf<typeof EndpointParts>;
export type EventType = NonNullable<Endpoint['eventTypes']>[number];

const DeliveryParts = graphql(`
  fragment DeliveryParts on WebhookDelivery {
    id messageId type status payload nextAttemptAt createdAt
    attempts { at durationMs httpStatus failure }
    application { externalId product { name } run { id } }
  }
`);
export type Delivery = ResultOf<typeof DeliveryParts>;

export const Endpoints = graphql(
  `
  query Endpoints($first: Int, $last: Int, $after: String, $before: String) {
    webhookEndpoints(first: $first, last: $last, after: $after, before: $before) {
      totalCount
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
      nodes { ...EndpointParts }
    }
  }
`,
  [EndpointParts],
);

export const EndpointWithLog = graphql(
  `
  query EndpointWithLog(
    $id: ID!, $status: WebhookDeliveryStatus
    $first: Int, $last: Int, $after: String, $before: String
  ) {
    webhookEndpoint(id: $id) {
      ...EndpointParts
      deliveries(status: $status, first: $first, last: $last, after: $after, before: $before) {
        pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
        nodes { ...DeliveryParts }
      }
    }
  }
`,
  [EndpointParts, DeliveryParts],
);

export const Partners = graphql(`
  query Partners { principals(role: [PARTNER], enabled: true, first: 1000) { nodes { id name } } }
`);

export const CreateEndpoint = graphql(`
  mutation CreateEndpoint($input: WebhookEndpointCreateInput!) {
    result: webhookEndpointCreate(input: $input) { secret userErrors { field message } }
  }
`);

export const UpdateEndpoint = graphql(`
  mutation UpdateEndpoint($id: ID!, $input: WebhookEndpointUpdateInput!) {
    result: webhookEndpointUpdate(id: $id, input: $input) { userErrors { field message } }
  }
`);

export const RotateSecret = graphql(`
  mutation RotateSecret($id: ID!, $overlapSeconds: Int) {
    result: webhookSecretRotate(id: $id, overlapSeconds: $overlapSeconds) {
      secret userErrors { message }
    }
  }
`);

export const DeleteEndpoint = graphql(`
  mutation DeleteEndpoint($id: ID!) {
    result: webhookEndpointDelete(id: $id) { userErrors { message } }
  }
`);

export const TestEndpoint = graphql(`
  mutation TestEndpoint($id: ID!) { result: webhookEndpointTest(id: $id) { userErrors { message } } }
`);

export const Redeliver = graphql(`
  mutation Redeliver($id: ID!) { result: webhookRedeliver(id: $id) { userErrors { message } } }
`);

export const RedeliverAll = graphql(`
  mutation RedeliverAll($id: ID!) {
    result: webhookRedeliverAll(endpointId: $id) { userErrors { message } }
  }
`);
