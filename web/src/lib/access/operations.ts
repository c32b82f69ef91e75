import { graphql, type ResultOf } from '../api/graphql.ts';

export const KEY_EVENTS = ['api_key.created', 'api_key.rotated', 'api_key.revoked'];

export const KeyParts = graphql(`
  fragment KeyParts on ApiKey {
    id name status createdAt expiresAt lastUsedAt revokedAt
    replacedBy { id }
    principal { id name role kind }
    person { name }
  }
`);
export type Key = ResultOf<typeof KeyParts>;

export const RotateKey = graphql(`
  mutation RotateKey($id: ID!, $input: ApiKeyRotateInput) {
    result: apiKeyRotate(id: $id, input: $input) { secret userErrors { message } }
  }
`);

export const RotateOwnKey = graphql(`
  mutation RotateOwnKey($id: ID!, $input: ApiKeyRotateInput) {
    result: personalKeyRotate(id: $id, input: $input) { secret userErrors { message } }
  }
`);

export const RevokeKey = graphql(`
  mutation RevokeKey($id: ID!) { result: apiKeyRevoke(id: $id) { userErrors { message } } }
`);

export const RevokeOwnKey = graphql(`
  mutation RevokeOwnKey($id: ID!) { result: personalKeyRevoke(id: $id) { userErrors { message } } }
`);
