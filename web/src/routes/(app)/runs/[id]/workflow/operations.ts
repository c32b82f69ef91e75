import { graphql } from '#lib/api/graphql.ts';
import { WorkflowParts } from '#lib/workflows/operations.ts';

export const WorkflowLabel = graphql(`
  query WorkflowLabel($name: String!) { workflow(name: $name) { label } }
`);

export const Startable = graphql(
  `
  query Startable { workflows { ...WorkflowParts } }
`,
  [WorkflowParts],
);
