import { graphql, type ResultOf } from '#lib/api/graphql.ts';

export const CaseRepayments = graphql(`
  query CaseRepayments($id: ID!) {
    application(id: $id) {
      loanLabel
      offer { status }
      repayments { id kind date amount daysLate }
    }
  }
`);
export type Repayment = NonNullable<
  ResultOf<typeof CaseRepayments>['application']
>['repayments'][number];

export const RecordRepayment = graphql(`
  mutation RecordRepayment($input: RepaymentRecordInput!) {
    repaymentRecord(input: $input) { isNew userErrors { field message } }
  }
`);

export const VoidRepayment = graphql(`
  mutation VoidRepayment($id: ID!, $comment: String!) {
    repaymentVoid(id: $id, comment: $comment) { userErrors { field message } }
  }
`);
