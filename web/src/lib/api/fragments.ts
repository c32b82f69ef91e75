import { graphql, type ResultOf } from './graphql.ts';

export const GraphParts = graphql(`
  fragment GraphParts on Graph {
    revision
    nodes { name label kind }
    edges { from to conditional }
  }
`);
export type Graph = ResultOf<typeof GraphParts>;
export type GraphNode = Graph['nodes'][number];

export const FieldParts = graphql(`
  fragment FieldParts on FieldDefinition {
    name label description type class required choices unit default example
  }
`);
export type FieldDefinition = ResultOf<typeof FieldParts>;

const ReadingParts = graphql(`
  fragment ReadingParts on Reading { label format value number error }
`);
export type Reading = ResultOf<typeof ReadingParts>;

export const StageParts = graphql(
  `
  fragment StageParts on StageResult {
    name
    label
    values { ...ReadingParts }
    rules {
      effect outcome error
      reason { code text }
      checks { operator subject { ...ReadingParts } threshold { ...ReadingParts } }
    }
    scorecards {
      label base score
      factors { name bin points pointsLost reading { ...ReadingParts } reason { code text } }
    }
  }
`,
  [ReadingParts],
);
export type Stage = ResultOf<typeof StageParts>;
export type Rule = Stage['rules'][number];
export type Check = Rule['checks'][number];
export type Reason = Rule['reason'];

export const ApplicationRowParts = graphql(`
  fragment ApplicationRowParts on Application {
    id externalId createdAt erasedAt currency fields
    product { name }
    submittedBy { name }
    run { id status }
    assessment { reasons { text } holds { code } }
    decision { outcome reasons { text } }
  }
`);
export type ApplicationRow = ResultOf<typeof ApplicationRowParts>;

export const Products = graphql(`
  query Products { products { key name description } }
`);
