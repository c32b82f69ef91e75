import type { Data } from '../audit/events.ts';
import type { Notice } from './queries.ts';

export const NOTICE_EVENTS = {
  CREATED: 'notice.created',
  ISSUED: 'notice.issued',
  REISSUED: 'notice.reissued',
  DELIVERED: 'notice.delivered',
  WAIVED: 'notice.waived',
  EMAIL_REQUESTED: 'notice.email_requested',
  EMAIL_FAILED: 'notice.email_failed',
} as const;

/** What every event of a notice has. */
export function about(
  { id, kind, applicationId }: Pick<Notice, 'id' | 'kind' | 'applicationId'>,
  more: Data = {},
) {
  return { applicationId, data: { notice: id, kind, ...more } };
}
