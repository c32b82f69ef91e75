import { FieldParts, GraphParts, StageParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { CaseParts } from '#lib/desk/operations.ts';

const TransitionParts = graphql(
  `
  fragment TransitionParts on Transition {
    cursor kind at node next reason changes privateChanges value durationMs action comment message error
    actor { id name }
    stage { ...StageParts }
  }
`,
  [StageParts],
);
export type Transition = ResultOf<typeof TransitionParts>;

export const RunHistory = graphql(
  `
  query RunHistory($id: ID!) {
    latestCursor
    run(id: $id) { transitions { ...TransitionParts } }
  }
`,
  [TransitionParts],
);

export const RunTransitions = graphql(
  `
  subscription RunTransitions($id: ID!, $after: String) {
    item: transitions(runId: $id, after: $after) { ...TransitionParts }
  }
`,
  [TransitionParts],
);

export const DeskEvents = graphql(`
  subscription DeskEvents($after: String, $types: [String!]) {
    item: auditFeed(after: $after, types: $types) { cursor application { id } }
  }
`);

const DecisionParts = graphql(`
  fragment DecisionParts on Decision {
    outcome decidedAt
    approvedAmount { amount currency }
    decidedBy { name }
    reasons { code text }
    applicantReasons { code text }
  }
`);

export const RunCase = graphql(
  `
  query RunCase($id: ID!) {
    run(id: $id) {
      id status workflow createdAt grounds state
      case { ...CaseParts }
      graph { ...GraphParts }
      pause {
        id node since actions obstacleToApproval value valueSchema
        request { fields message dueAt }
      }
      failure { message node attempts }
      policyVersion { number commentRequired reasons { code text } fields { ...FieldParts } }
      application {
        id externalId currency fields createdAt contestable
        erasedAt retainedUntil obstacleToErasure
        legalHold { since comment }
        run { id status }
        runs { id workflow status createdAt }
        notes { at text author { name } }
        fieldVersions {
          number source at changed fields currency comment evidence liftedHolds
          author { name }
        }
        product { name }
        submittedBy { name }
        assessment {
          recommendation score needsSecondApproval
          reasons { code text }
          holds { code text }
          skippedHardStops { ...StageParts }
        }
        decision { ...DecisionParts }
        decisions { ...DecisionParts }
      }
    }
  }
`,
  [GraphParts, FieldParts, StageParts, CaseParts, DecisionParts],
);
export type Run = NonNullable<ResultOf<typeof RunCase>['run']>;
export type Application = NonNullable<Run['application']>;

export const Resume = graphql(`
  mutation Resume($id: ID!, $input: RunResumeInput!) {
    runResume(id: $id, input: $input) { userErrors { code field message } }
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

export const AddNote = graphql(`
  mutation AddNote($id: ID!, $text: String!) {
    noteAdd(applicationId: $id, text: $text) { userErrors { field message } }
  }
`);

export const Contest = graphql(`
  mutation Contest($id: ID!, $comment: String!) {
    applicationContest(id: $id, comment: $comment, waitSeconds: 0) {
      run { id }
      userErrors { field message }
    }
  }
`);
