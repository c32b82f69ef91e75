import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { MatchParts } from '#lib/sanctions/operations.ts';

export const CaseScreenings = graphql(
  `
  query CaseScreenings($id: ID!) {
    run(id: $id) {
      screenings {
        status lacking at
        lists { name version }
        matches { ...MatchParts }
        ruling { verdict comment at by { name } }
      }
    }
  }
`,
  [MatchParts],
);
export type Screening = NonNullable<
  NonNullable<ResultOf<typeof CaseScreenings>['run']>['screenings']
>[number];
