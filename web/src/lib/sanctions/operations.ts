import { graphql, type ResultOf } from '../api/graphql.ts';

export const MatchParts = graphql(`
  fragment MatchParts on SanctionsMatch {
    name score matchedName kind reference aliases birthDates programs remarks
    list { name version }
  }
`);
export type Match = ResultOf<typeof MatchParts>;
