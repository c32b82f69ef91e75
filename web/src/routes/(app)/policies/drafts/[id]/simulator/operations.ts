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
        stages {
          ...StageParts
          scorecards {
            name label base score
            factors { name bin points pointsLost reading { label format value number error } }
          }
        }
      }
    }
  }
`,
  [StageParts],
);
export type Simulation = NonNullable<ResultOf<typeof Simulate>['policySimulate']['simulation']>;
