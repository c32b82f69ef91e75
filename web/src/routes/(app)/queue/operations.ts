import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { CaseParts } from '#lib/desk/operations.ts';

export const Queue = graphql(
  `
  query Queue(
    $first: Int, $last: Int, $after: String, $before: String, $product: String
    $waitingFor: [WaitingFor!], $claimed: Boolean, $claimedBy: ID, $held: Boolean, $escalated: Boolean
  ) {
    queue(
      first: $first, last: $last, after: $after, before: $before, product: $product
      waitingFor: $waitingFor, claimed: $claimed, claimedBy: $claimedBy, held: $held, escalated: $escalated
    ) {
      totalCount(upTo: 10001)
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
      nodes {
        ...CaseParts
        run {
          id workflow
          application {
            externalId currency fields
            product { name }
            assessment { reasons { text } holds { text } }
          }
        }
      }
    }
  }
`,
  [CaseParts],
);
export type QueueRow = ResultOf<typeof Queue>['queue']['nodes'][number] & { id: string };
