import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const Reassess = graphql(`
  query Reassess($id: ID!) {
    application(id: $id) {
      replay {
        assessedAt fieldVersion matches ruleCount
        policyVersion { number }
        differences { path logged replayed }
      }
    }
  }
`);
export type Replays = NonNullable<NonNullable<ResultOf<typeof Reassess>['application']>['replay']>;

export const PlaceHold = graphql(`
  mutation PlaceHold($id: ID!, $comment: String!) {
    result: legalHoldPlace(applicationId: $id, comment: $comment) { userErrors { field message } }
  }
`);

export const ReleaseHold = graphql(`
  mutation ReleaseHold($id: ID!, $comment: String!) {
    result: legalHoldRelease(applicationId: $id, comment: $comment) { userErrors { field message } }
  }
`);

export const Erase = graphql(`
  mutation Erase($id: ID!) { applicationErase(id: $id) { userErrors { field message } } }
`);
