import { FieldParts } from '#lib/api/fragments.ts';
import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const CaseCalls = graphql(
  `
  query CaseCalls($id: ID!) {
    application(id: $id) {
      serviceCalls {
        service node at answers modelVersion problem attempts latencyMs
        sent { label }
        declared { ...FieldParts }
      }
    }
  }
`,
  [FieldParts],
);
type Called = NonNullable<ResultOf<typeof CaseCalls>['application']>;
export type Call = NonNullable<Called['serviceCalls']>[number];
