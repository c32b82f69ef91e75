import { KeyParts } from '#lib/access/operations.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const Principals = graphql(`
  query Principals(
    $first: Int, $last: Int, $after: String, $before: String
    $kind: PrincipalKind, $role: [Role!], $enabled: Boolean, $search: String
  ) {
    principals(
      first: $first, last: $last, after: $after, before: $before
      kind: $kind, role: $role, enabled: $enabled, search: $search
    ) {
      totalCount
      nodes { id name email kind role createdAt disabledAt hasPassword activeKeys { id } }
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
    }
  }
`);
export type Principal = ResultOf<typeof Principals>['principals']['nodes'][number];

export const Services = graphql(`
  query Services { principals(kind: SERVICE, enabled: true, first: 1000) { nodes { id name role } } }
`);

export const Keys = graphql(
  `
  query Keys(
    $first: Int, $last: Int, $after: String, $before: String
    $principalId: ID, $personId: ID, $status: ApiKeyStatus, $search: String
  ) {
    apiKeys(
      first: $first, last: $last, after: $after, before: $before
      principalId: $principalId, personId: $personId, status: $status, search: $search
    ) {
      totalCount
      nodes { ...KeyParts }
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
    }
  }
`,
  [KeyParts],
);

export const AddPerson = graphql(`
  mutation AddPerson($input: PersonAddInput!) {
    result: personAdd(input: $input) { secret: password userErrors { field message } }
  }
`);

export const AddPartner = graphql(`
  mutation AddPartner($name: String!) {
    result: partnerAdd(input: { name: $name }) { userErrors { field message } }
  }
`);

export const ChangeRole = graphql(`
  mutation ChangeRole($id: ID!, $role: Role!) {
    result: personRoleChange(id: $id, role: $role) { userErrors { message } }
  }
`);

export const ResetPassword = graphql(`
  mutation ResetPassword($id: ID!) {
    result: personPasswordReset(id: $id) { secret: password userErrors { message } }
  }
`);

export const Disable = graphql(`
  mutation Disable($id: ID!) { result: principalDisable(id: $id) { userErrors { message } } }
`);

export const Enable = graphql(`
  mutation Enable($id: ID!) { result: principalEnable(id: $id) { userErrors { message } } }
`);

export const CreateService = graphql(`
  mutation CreateService($input: ApiKeyCreateInput!) {
    result: apiKeyCreate(input: $input) { secret userErrors { field message } }
  }
`);

export const CreateServiceKey = graphql(`
  mutation CreateServiceKey($input: ServiceKeyCreateInput!) {
    result: serviceKeyCreate(input: $input) { secret userErrors { field message } }
  }
`);
