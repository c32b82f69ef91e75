import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { DraftRowParts } from '../operations.ts';

export const ProductPolicy = graphql(
  `
  query ProductPolicy($key: String!) {
    product(key: $key) {
      key name description
      policyVersion { id number hash source }
      policyVersions { id number hash createdAt isShipped }
    }
    policyDrafts(product: $key, status: OPEN, first: 200) { nodes { ...DraftRowParts } }
  }
`,
  [DraftRowParts],
);
export type Product = NonNullable<ResultOf<typeof ProductPolicy>['product']>;
export type Version = Product['policyVersions'][number];

export const VersionTexts = graphql(`
  query VersionTexts($id: ID!, $otherId: ID!) {
    picked: node(id: $id) { __typename ... on PolicyVersion { source } }
    other: node(id: $otherId) { __typename ... on PolicyVersion { source } }
  }
`);

export const RollBack = graphql(`
  mutation RollBack($to: ID!) { policyRollBack(to: $to) { userErrors { message } } }
`);
