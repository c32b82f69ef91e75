import { graphql, type ResultOf } from '#lib/api/graphql.ts';

/** The audit events after which a product or a draft reads differently. */
export const POLICY_EVENTS = [
  'policy.published',
  'policy_draft.created',
  'policy_draft.changed',
  'policy_draft.approved',
  'policy_draft.published',
  'policy_draft.discarded',
  'shadow.started',
  'shadow.stopped',
];

export const DraftRowParts = graphql(`
  fragment DraftRowParts on PolicyDraft {
    id productKey status needsApproval updatedAt
    product { name }
    authors { name }
    approvedBy { name }
    shadow { stoppedAt }
  }
`);
export type DraftRow = ResultOf<typeof DraftRowParts>;

export const Policies = graphql(
  `
  query Policies {
    products { id key name description policyVersion { number createdAt isShipped } }
    policyDrafts(status: OPEN, first: 200) { totalCount nodes { ...DraftRowParts } }
  }
`,
  [DraftRowParts],
);
export type ProductRow = ResultOf<typeof Policies>['products'][number];

export const LiveText = graphql(`
  query LiveText($key: String!) { product(key: $key) { policyVersion { source } } }
`);

export const CreateDraft = graphql(`
  mutation CreateDraft($product: String!, $source: String!) {
    policyDraftCreate(product: $product, source: $source) {
      draft { id }
      userErrors { field message }
    }
  }
`);
