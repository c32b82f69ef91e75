import { FieldParts, GraphParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf, type VariablesOf } from '#lib/api/graphql.ts';

const DraftParts = graphql(`
  fragment DraftParts on PolicyDraft {
    id productKey status source hash updatedAt needsApproval obstacleToApproval overtakenBy
    basedOn { number source }
    authors { name }
    approvedBy { name }
    publishedAs { number }
    product { name currency policyVersion { number hash source } }
  }
`);
export type Draft = ResultOf<typeof DraftParts>;

export const DraftById = graphql(
  `
  query DraftById($id: ID!) { policyDraft(id: $id) { ...DraftParts } }
`,
  [DraftParts],
);

const ParameterParts = graphql(`
  fragment ParameterParts on Parameter {
    name label description format value by
    overrides { key value }
  }
`);
export type Parameter = ResultOf<typeof ParameterParts>;

export const CheckText = graphql(
  `
  query CheckText($source: String!, $product: String!) {
    policyCheck(source: $source, product: $product) {
      name
      faults { line column message }
      serviceObstacles
      examples { name line passed problem }
      fields { ...FieldParts }
      graph { ...GraphParts }
      parameters { ...ParameterParts }
    }
  }
`,
  [FieldParts, GraphParts, ParameterParts],
);
export type PolicyCheck = ResultOf<typeof CheckText>['policyCheck'];

export const ParametersOf = graphql(
  `
  query ParametersOf($source: String!) {
    policyCheck(source: $source) { parameters { ...ParameterParts } }
  }
`,
  [ParameterParts],
);

export const WithParameter = graphql(`
  query WithParameter($source: String!, $change: ParameterChangeInput!) {
    policyWithParameters(source: $source, changes: [$change]) { source userErrors { message } }
  }
`);
export type ParameterChange = VariablesOf<typeof WithParameter>['change'];

export const SaveDraft = graphql(
  `
  mutation SaveDraft($id: ID!, $hash: String!, $source: String!) {
    result: policyDraftUpdate(id: $id, hash: $hash, source: $source) {
      draft { ...DraftParts }
      userErrors { code message }
    }
  }
`,
  [DraftParts],
);

export const ApproveDraft = graphql(
  `
  mutation ApproveDraft($id: ID!, $hash: String!) {
    result: policyDraftApprove(id: $id, hash: $hash) {
      draft { ...DraftParts }
      userErrors { code message }
    }
  }
`,
  [DraftParts],
);

export const PublishDraft = graphql(
  `
  mutation PublishDraft($id: ID!, $hash: String!, $replaces: Int) {
    result: policyDraftPublish(id: $id, hash: $hash, replaces: $replaces) {
      draft { ...DraftParts }
      userErrors { code message }
    }
  }
`,
  [DraftParts],
);

export const DiscardDraft = graphql(
  `
  mutation DiscardDraft($id: ID!) {
    result: policyDraftDiscard(id: $id) {
      draft { ...DraftParts }
      userErrors { code message }
    }
  }
`,
  [DraftParts],
);
