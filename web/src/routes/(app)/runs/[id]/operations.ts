import { FieldParts, GraphParts, StageParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';

const TransitionParts = graphql(
  `
  fragment TransitionParts on Transition {
    cursor kind at node next reason changes durationMs action comment error
    actor { id name }
    stage { ...StageParts }
  }
`,
  [StageParts],
);
export type Transition = ResultOf<typeof TransitionParts>;

export const RunHistory = graphql(
  `
  query RunHistory($id: ID!) { run(id: $id) { transitions { ...TransitionParts } } }
`,
  [TransitionParts],
);

export const RunTransitions = graphql(
  `
  subscription RunTransitions($id: ID!, $after: String) {
    transitions(runId: $id, after: $after) { ...TransitionParts }
  }
`,
  [TransitionParts],
);

export const RunCase = graphql(
  `
  query RunCase($id: ID!) {
    run(id: $id) {
      id status workflow createdAt
      graph { ...GraphParts }
      pause { id node since actions obstacleToApproval }
      failure { message node attempts }
      policyVersion { number reasons { code text } fields { ...FieldParts } }
      application {
        id externalId currency fields
        product { name }
        submittedBy { name }
        assessment {
          recommendation score needsSecondApproval
          reasons { code text }
          holds { code text }
          skippedHardStops { ...StageParts }
        }
        decision {
          outcome decidedAt
          decidedBy { name }
          reasons { code text }
          applicantReasons { code text }
        }
      }
    }
  }
`,
  [GraphParts, FieldParts, StageParts],
);
export type Run = NonNullable<ResultOf<typeof RunCase>['run']>;
export type Application = NonNullable<Run['application']>;

export const Resume = graphql(`
  mutation Resume($id: ID!, $input: RunResumeInput!) {
    runResume(id: $id, input: $input) { userErrors { code message } }
  }
`);

export const Retry = graphql(`
  mutation Retry($id: ID!) { runRetry(id: $id) { userErrors { message } } }
`);

export const Cancel = graphql(`
  mutation Cancel($id: ID!, $comment: String) {
    runCancel(id: $id, comment: $comment) { userErrors { message } }
  }
`);

export const Reveal = graphql(`
  mutation Reveal($id: ID!) { applicationReveal(id: $id) { fields userErrors { message } } }
`);
