import { ApplicationRowParts, GraphParts } from '#lib/api/fragments.ts';
import { graphql } from '#lib/api/graphql.ts';

export const ProductTraffic = graphql(
  `
  query ProductTraffic($key: String!) {
    product(key: $key) {
      graph { ...GraphParts }
      traffic { cursor since started edges { from to count } recent { node at count } }
    }
  }
`,
  [GraphParts],
);

export const ProductSteps = graphql(`
  subscription ProductSteps($key: String!, $after: String) {
    item: transitions(product: $key, after: $after, kinds: [RUN_STARTED, NODE_FINISHED]) {
      cursor kind at node next
    }
  }
`);

export const RecentRuns = graphql(
  `
  query RecentRuns($key: String!) {
    applications(product: $key, first: 10) { nodes { ...ApplicationRowParts } }
    waiting: runs(product: $key, status: [WAITING], first: 0) { totalCount }
    failed: runs(product: $key, status: [FAILED], first: 0) { totalCount }
  }
`,
  [ApplicationRowParts],
);
