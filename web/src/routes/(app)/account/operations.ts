import { KeyParts } from '#lib/access/operations.ts';
import { graphql } from '#lib/api/graphql.ts';

export const Account = graphql(
  `
  query Account($first: Int, $last: Int, $after: String, $before: String) {
    viewer { hasPassword }
    viewerKeys(first: $first, last: $last, after: $after, before: $before) {
      nodes { ...KeyParts }
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
    }
  }
`,
  [KeyParts],
);

export const ChangePassword = graphql(`
  mutation ChangePassword($input: PasswordChangeInput!) {
    passwordChange(input: $input) { userErrors { field message } }
  }
`);

export const CreateOwnKey = graphql(`
  mutation CreateOwnKey($input: PersonalKeyCreateInput!) {
    personalKeyCreate(input: $input) { secret userErrors { field message } }
  }
`);
