import { graphql, type ResultOf, type VariablesOf } from '#lib/api/graphql.ts';
import { NoticeParts } from '#lib/notices/operations.ts';

export const Notices = graphql(
  `
  query Notices(
    $first: Int, $last: Int, $after: String, $before: String
    $status: [NoticeStatus!], $kind: NoticeKind
  ) {
    lenderDetails { name }
    overdue: notices(first: 1, status: [OVERDUE]) { totalCount }
    notices(first: $first, last: $last, after: $after, before: $before, status: $status, kind: $kind) {
      totalCount
      pageInfo { hasNextPage hasPreviousPage startCursor endCursor }
      nodes {
        ...NoticeParts
        application { externalId erasedAt product { name } submittedBy { name } run { id } }
      }
    }
  }
`,
  [NoticeParts],
);
export type NoticeRow = ResultOf<typeof Notices>['notices']['nodes'][number];

export const NoticeWording = graphql(`
  query NoticeWording {
    noticesAreEmailed
    noticeTemplates { kind source isShipped version updatedAt }
    lenderDetails {
      name address phone email regulatorName regulatorAddress bureauName bureauAddress bureauPhone
    }
  }
`);
export type Wording = ResultOf<typeof NoticeWording>;
export type Template = Wording['noticeTemplates'][number];

export const PreviewNotice = graphql(`
  query PreviewNotice($kind: NoticeKind!, $source: String!, $lenderDetails: LenderDetailsUpdateInput) {
    noticeTemplatePreview(kind: $kind, source: $source, lenderDetails: $lenderDetails) {
      html userErrors { message }
    }
  }
`);
export type PreviewInput = VariablesOf<typeof PreviewNotice>;

export const UpdateTemplate = graphql(`
  mutation UpdateTemplate($input: NoticeTemplateUpdateInput!) {
    noticeTemplateUpdate(input: $input) {
      template { kind source isShipped version updatedAt }
      userErrors { code message }
    }
  }
`);

export const UpdateLender = graphql(`
  mutation UpdateLender($input: LenderDetailsUpdateInput!) {
    lenderDetailsUpdate(input: $input) { userErrors { field message } }
  }
`);
