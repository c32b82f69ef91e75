import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const OriginParts = graphql(`
  fragment OriginParts on Authorship {
    author withheld
    modelUse { model promptVersion problems inputTokens outputTokens latencyMs }
  }
`);
export type Origin = ResultOf<typeof OriginParts>;

export const RunSummaries = graphql(
  `
  query RunSummaries($id: ID!) {
    run(id: $id) { summaries { subject text at origin { ...OriginParts } } }
  }
`,
  [OriginParts],
);
