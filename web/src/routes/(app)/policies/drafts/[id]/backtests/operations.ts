import { graphql, type ResultOf, type VariablesOf } from '#lib/api/graphql.ts';
import { ScreenParts } from '#lib/fairness/operations.ts';
import { ColumnParts } from '#lib/files/operations.ts';

const BacktestParts = graphql(`
  fragment BacktestParts on Backtest {
    id hash status cases rowsDone rowsTotal error createdAt createdFrom createdBefore
    createdBy { name }
  }
`);
export type BacktestRow = ResultOf<typeof BacktestParts>;

export const BacktestList = graphql(
  `
  query BacktestList($product: String!, $first: Int, $after: String, $last: Int, $before: String) {
    backtests(product: $product, first: $first, after: $after, last: $last, before: $before) {
      pageInfo { hasPreviousPage hasNextPage startCursor endCursor }
      nodes { ...BacktestParts }
    }
  }
`,
  [BacktestParts],
);

const ResultParts = graphql(`
  fragment ResultParts on BacktestResult {
    approved review declined refused
    rules { stage position reason effect evaluated fired errors }
    repayment {
      note known bad badRate auc ks unscored lowerIsSafer
      amongApproved { known bad badRate }
      bands { from to known bad badRate }
      cutOffs { score approved approvalRate badRate }
    }
  }
`);
export type Result = ResultOf<typeof ResultParts>;
export type Repayment = NonNullable<Result['repayment']>;

export const BacktestById = graphql(
  `
  query BacktestById($id: ID!, $withFairness: Boolean!) {
    backtest(id: $id) {
      ...BacktestParts
      baseline { number reasons { code text } }
      fairLending @include(if: $withFairness) {
        candidate { ...ScreenParts }
        baseline { ...ScreenParts }
      }
      report {
        rows warnings
        candidate {
          ...ResultParts
          refusals { line field message application { externalId createdAt run { id } } }
        }
        baseline { ...ResultParts }
        changes {
          count
          moves { before after count }
          cases {
            line
            application { externalId createdAt run { id } }
            before { outcome score reasons }
            after { outcome score reasons }
          }
        }
      }
    }
  }
`,
  [BacktestParts, ResultParts, ScreenParts],
);
export type Backtest = NonNullable<ResultOf<typeof BacktestById>['backtest']>;
export type Report = NonNullable<Backtest['report']>;
export type Changes = NonNullable<Report['changes']>;

export const FileColumns = graphql(
  `
  query FileColumns($source: String!, $file: BacktestFileInput!) {
    backtestColumns(source: $source, file: $file) { userErrors { message } columns { ...ColumnParts } }
  }
`,
  [ColumnParts],
);
export type FileInput = VariablesOf<typeof FileColumns>['file'];

export const StartBacktest = graphql(`
  mutation StartBacktest($input: BacktestStartInput!) {
    backtestStart(input: $input) { backtest { id } userErrors { message } }
  }
`);

export const CancelBacktest = graphql(`
  mutation CancelBacktest($id: ID!) { backtestCancel(id: $id) { userErrors { message } } }
`);
