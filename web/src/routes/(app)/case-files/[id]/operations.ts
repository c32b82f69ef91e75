import { FieldParts } from '#lib/api/fragments.ts';
import { graphql } from '#lib/api/graphql.ts';

export const CaseFileSubject = graphql(
  `
  query CaseFileSubject($id: ID!) {
    application(id: $id) {
      externalId currency fields erasedAt
      product { name }
      run { id }
      policyVersion { fields { ...FieldParts } }
    }
  }
`,
  [FieldParts],
);
