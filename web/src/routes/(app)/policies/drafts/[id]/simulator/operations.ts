import { StageParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const Simulate = graphql(
  `
  query Simulate($source: String!, $fields: JSON!) {
    policySimulate(source: $source, fields: $fields) {
      userErrors { field message }
      simulation {
        recommendation score currency needsSecondApproval path
        reasons { code text }
        holds { code text }
        stages { ...StageParts }
      }
    }
  }
`,
  [StageParts],
);
export type Simulation = NonNullable<ResultOf<typeof Simulate>['policySimulate']['simulation']>;
