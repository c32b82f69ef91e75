import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const DraftShadow = graphql(`
  query DraftShadow($id: ID!, $first: Int, $after: String, $last: Int, $before: String) {
    policyDraft(id: $id) {
      shadow {
        hash compared startedAt stoppedAt
        disagreements(first: $first, after: $after, last: $last, before: $before) {
          totalCount
          pageInfo { hasPreviousPage hasNextPage startCursor endCursor }
          nodes {
            application { id externalId createdAt currency fields run { id } }
            live { recommendation score reasons { text } }
            candidate { recommendation score reasons { text } }
          }
        }
      }
    }
  }
`);
type Shadow = NonNullable<NonNullable<ResultOf<typeof DraftShadow>['policyDraft']>['shadow']>;
export type Disagreement = Shadow['disagreements']['nodes'][number];

export const StartShadow = graphql(`
  mutation StartShadow($id: ID!) { shadowStart(draftId: $id) { userErrors { message } } }
`);

export const StopShadow = graphql(`
  mutation StopShadow($id: ID!) { shadowStop(draftId: $id) { userErrors { message } } }
`);
