import { graphql, type ResultOf } from '../api/graphql.ts';

export const ScreenParts = graphql(`
  fragment ScreenParts on FairLendingScreen {
    cases approved note
    fields {
      field reference
      unknown { cases approved }
      suppressed { cases approved }
      groups {
        value cases approved rate ratio belowFourFifths
        rateInterval { low high }
        ratioInterval { low high }
      }
    }
  }
`);
export type Screen = ResultOf<typeof ScreenParts>;
export type FieldScreen = Screen['fields'][number];
