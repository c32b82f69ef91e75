import { FieldParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const ProductForms = graphql(
  `
  query ProductForms { products { key name description currency fields { ...FieldParts } } }
`,
  [FieldParts],
);
export type ProductForm = ResultOf<typeof ProductForms>['products'][number];

export const Submit = graphql(`
  mutation Submit($input: ApplicationSubmitInput!) {
    applicationSubmit(input: $input) {
      application { run { id } }
      userErrors { field message }
    }
  }
`);
