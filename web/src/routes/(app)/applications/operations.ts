import { ApplicationRowParts } from '#lib/api/fragments.ts';
import { graphql } from '#lib/api/graphql.ts';

export const Applications = graphql(
  `
  query Applications(
    $first: Int, $last: Int, $after: String, $before: String
    $product: String, $status: [RunStatus!], $outcome: Outcome, $externalId: String
    $createdFrom: DateTime, $createdBefore: DateTime, $applicant: String
  ) {
    applications(
      first: $first, last: $last, after: $after, before: $before
      product: $product, status: $status, outcome: $outcome, externalId: $externalId
      createdFrom: $createdFrom, createdBefore: $createdBefore, applicant: $applicant
    ) {
      totalCount(upTo: 10001)
      nodes { ...ApplicationRowParts }
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
    }
  }
`,
  [ApplicationRowParts],
);
