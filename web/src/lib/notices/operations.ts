import { graphql, type ResultOf } from '../api/graphql.ts';

/** What changes how a notice stands. */
export const NOTICE_EVENTS = [
  'notice.created',
  'notice.issued',
  'notice.reissued',
  'notice.delivered',
  'notice.waived',
  'notice.email_requested',
  'notice.email_failed',
];

export const NoticeParts = graphql(`
  fragment NoticeParts on Notice {
    id kind status isIssued warnings createdAt dueAt notNeededBecause
    deliveredAt deliveryMethod deliveredBy { name } emailPending emailProblem
  }
`);
export type Notice = ResultOf<typeof NoticeParts>;

export const RecordDelivery = graphql(`
  mutation RecordDelivery($id: ID!, $input: NoticeDeliveryRecordInput!) {
    noticeDeliveryRecord(id: $id, input: $input) { userErrors { field message } }
  }
`);
