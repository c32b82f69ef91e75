import { graphql } from '#lib/api/graphql.ts';
import { ScreenParts } from '#lib/fairness/operations.ts';

export const FairLending = graphql(
  `
  query FairLending($product: String!, $createdFrom: DateTime, $createdBefore: DateTime) {
    fairLending(product: $product, createdFrom: $createdFrom, createdBefore: $createdBefore) {
      ...ScreenParts
    }
  }
`,
  [ScreenParts],
);
