import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { OriginParts } from '../summary/operations.ts';

export const CaseDraftings = graphql(`
  query CaseDraftings($id: ID!) {
    application(id: $id) { draftings { kind outcome run { id status createdAt } } }
  }
`);

export const RunDrafting = graphql(
  `
  query RunDrafting($id: ID!) {
    run(id: $id) {
      status
      pause { id actions }
      application { erasedAt run { id } }
      drafting {
        kind outcome regenerationsLeft
        answeredBy { name }
        houseRules { sections minWords maxWords forbidden }
        versions {
          number text feedback at
          person { name }
          breaches { message }
          origin { ...OriginParts }
        }
      }
    }
  }
`,
  [OriginParts],
);
type DraftingRun = NonNullable<ResultOf<typeof RunDrafting>['run']>;
export type DraftingPause = NonNullable<DraftingRun['pause']>;
export type Drafting = NonNullable<DraftingRun['drafting']>;
export type Version = Drafting['versions'][number];

export const StartDrafting = graphql(`
  mutation StartDrafting($id: ID!, $input: JSON) {
    runStart(input: { workflow: "drafting", applicationId: $id, input: $input, waitSeconds: 0 }) {
      run { id }
      userErrors { message }
    }
  }
`);

export const RevealDrafting = graphql(`
  mutation RevealDrafting($id: ID!) { draftingReveal(id: $id) { text userErrors { message } } }
`);
