import { GraphParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { WorkflowParts } from '#lib/workflows/operations.ts';

export const Workflows = graphql(`
  query Workflows {
    workflows { id: name label description openToPartners }
    missingRevisions { revision problem runCount runs { id createdAt } }
  }
`);
export type WorkflowRow = ResultOf<typeof Workflows>['workflows'][number];

export const OpenRuns = graphql(`
  query OpenRuns($name: String!) {
    waiting: runs(workflow: $name, status: [WAITING], first: 0) { totalCount }
    failed: runs(workflow: $name, status: [FAILED], first: 0) { totalCount }
  }
`);

export const WorkflowTraffic = graphql(
  `
  query WorkflowTraffic($name: String!) {
    workflow(name: $name) {
      ...WorkflowParts
      graph { ...GraphParts }
      traffic { since started edges { from to count } visits { node count } }
    }
  }
`,
  [WorkflowParts, GraphParts],
);
export type Counted = NonNullable<ResultOf<typeof WorkflowTraffic>['workflow']>;

export const WorkflowRuns = graphql(`
  query WorkflowRuns(
    $name: String!, $status: [RunStatus!], $first: Int, $after: String, $last: Int, $before: String
  ) {
    runs(
      workflow: $name, status: $status, first: $first, after: $after, last: $last, before: $before
    ) {
      nodes { id status createdAt pause { node } failure { node } application { externalId product { name } } }
      pageInfo { hasPreviousPage hasNextPage startCursor endCursor }
    }
  }
`);
export type RunRow = ResultOf<typeof WorkflowRuns>['runs']['nodes'][number];
