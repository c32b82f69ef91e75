import { graphql, type ResultOf } from '#lib/api/graphql.ts';
import { NoticeParts } from '#lib/notices/operations.ts';

export const CaseNotices = graphql(
  `
  query CaseNotices($id: ID!) {
    noticesAreEmailed
    application(id: $id) { notices { ...NoticeParts reasons { text } } }
  }
`,
  [NoticeParts],
);
export type CaseNotice = NonNullable<
  ResultOf<typeof CaseNotices>['application']
>['notices'][number];

export const EmailNotice = graphql(`
  mutation EmailNotice($id: ID!) { done: noticeEmail(id: $id) { userErrors { message } } }
`);

export const ReissueNotice = graphql(`
  mutation ReissueNotice($id: ID!) { done: noticeReissue(id: $id) { userErrors { message } } }
`);

export const WaiveNotice = graphql(`
  mutation WaiveNotice($id: ID!, $comment: String!) {
    noticeWaive(id: $id, comment: $comment) { userErrors { field message } }
  }
`);
