import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { MatchParts } from '#lib/sanctions/operations.ts';

export const Lists = graphql(`
  query SanctionsLists {
    sanctionsLists(includeEnded: true) {
      id name version status entryCount aliasCount publishedOn loadedAt endedAt
      loadedBy { name }
      files { name sha256 }
    }
  }
`);
export type List = ResultOf<typeof Lists>['sanctionsLists'][number];

export const Retire = graphql(`
  mutation SanctionsListRetire($id: ID!, $comment: String!) {
    sanctionsListRetire(id: $id, comment: $comment) { userErrors { field message } }
  }
`);

export const Search = graphql(
  `
  query SanctionsSearch($name: String!, $birthDate: String) {
    sanctionsSearch(name: $name, birthDate: $birthDate) { ...MatchParts }
  }
`,
  [MatchParts],
);

/** What `POST /api/sanctions-lists` says of each list. */
export interface LoadedList
  extends Pick<List, 'id' | 'name' | 'version' | 'entryCount' | 'aliasCount'> {
  isNew: boolean;
  warnings: string[];
}
