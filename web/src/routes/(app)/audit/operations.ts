import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const AuditEvents = graphql(`
  query AuditEvents(
    $first: Int, $last: Int, $after: String, $before: String, $applicationId: ID, $types: [String!]
  ) {
    auditEvents(
      first: $first, last: $last, after: $after, before: $before
      applicationId: $applicationId, types: $types
    ) {
      nodes {
        id index type at node sequence correlationId details data
        actor { name }
        run { id }
        application { id externalId erasedAt product { name } run { id } }
      }
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
    }
  }
`);
export type AuditEvent = ResultOf<typeof AuditEvents>['auditEvents']['nodes'][number];

export const NameOf = graphql(`
  query NameOf($id: ID!) { node(id: $id) { ... on Principal { name } ... on ApiKey { name } } }
`);

export const LogState = graphql(`
  query LogState {
    auditLogStatus { size waiting fault checkpoint { note rootHash size verifierKey } }
  }
`);
export type Checkpoint = NonNullable<ResultOf<typeof LogState>['auditLogStatus']['checkpoint']>;

export const ProofOf = graphql(`
  query ProofOf($index: Float!, $after: Float, $size: Float!) {
    hashes: auditInclusionProof(index: $index, size: $size)
    auditLeaves(after: $after, first: 1) { body }
  }
`);
