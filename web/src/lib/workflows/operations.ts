import { graphql, type ResultOf } from '../api/graphql.ts';

export const WorkflowParts = graphql(`
  fragment WorkflowParts on Workflow { name label description application inputSchema }
`);
export type Workflow = ResultOf<typeof WorkflowParts>;

export const StartRun = graphql(`
  mutation StartRun($input: RunStartInput!) {
    runStart(input: $input) { run { id } userErrors { code field message } }
  }
`);
