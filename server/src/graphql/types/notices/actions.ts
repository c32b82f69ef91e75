import { causeOf } from '../../../access/viewer.ts';
import type { Cause } from '../../../audit/events.ts';
import { recordDelivery, reissue, requestEmail, waive } from '../../../notices/actions.ts';
import type { Notice } from '../../../notices/queries.ts';
import { type Result, refused } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import type { Context } from '../../context.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { findNotice, MethodRef, NoticeRef } from './notice.ts';

const NOTICE_ID = { required: true, description: "The notice's id." } as const;

function noticePayload(mutation: string) {
  const payload = payloadFor<Notice>(mutation);
  builder.objectField(payload, 'notice', (t) =>
    t.expose('value', { type: NoticeRef, nullable: true, description: 'Null if refused.' }),
  );
  return payload;
}

async function onNotice(
  context: Context,
  id: string,
  act: (notice: Notice, cause: Cause) => Promise<Result<Notice>>,
): Promise<Result<Notice>> {
  const notice = await findNotice(rowId('Notice', id), context);
  if (!notice) return refused('NOT_FOUND', null, 'There is no such notice.');
  return announced(context, act(notice, causeOf(context.caller)));
}

const DeliveryInput = builder.inputType('NoticeDeliveryRecordInput', {
  description: 'How and when a notice reached its applicant.',
  fields: (t) => ({
    method: t.field({ type: MethodRef, required: true, description: 'How it was delivered.' }),
    deliveredAt: t.field({
      type: 'DateTime',
      description: 'When it was delivered or posted. Now, by default.',
    }),
  }),
});

const [Delivered, Emailed, Reissued, Waived] = [
  noticePayload('noticeDeliveryRecord'),
  noticePayload('noticeEmail'),
  noticePayload('noticeReissue'),
  noticePayload('noticeWaive'),
];

builder.mutationFields((t) => ({
  noticeDeliveryRecord: t.field({
    ...requires(
      'submit',
      'Records that a notice was delivered. Only the first delivery counts, so repeating it ' +
        "changes nothing. Errors: NOT_FOUND, INVALID, NOT_ALLOWED (the lender's details are not " +
        'set), CONFLICT (erased).',
    ),
    type: Delivered,
    args: {
      id: t.arg.id(NOTICE_ID),
      input: t.arg({ type: DeliveryInput, required: true, description: 'The delivery.' }),
    },
    resolve(_, { id, input }, context) {
      const { db, notices } = context.services;
      return onNotice(context, id, (it, cause) =>
        recordDelivery(db, notices.writer, it, input, cause),
      );
    },
  }),
  noticeEmail: t.field({
    ...requires(
      'review',
      'Has Lendgraph mail a notice that it has not, or try again now. Errors: NOT_FOUND, ' +
        'NOT_ALLOWED (SMTP_URL is not set), CONFLICT (it is not owed).',
    ),
    type: Emailed,
    args: { id: t.arg.id(NOTICE_ID) },
    async resolve(_, { id }, context) {
      const { db, notices, settings } = context.services;
      if (!settings.SMTP_URL) return refused('NOT_ALLOWED', null, 'SMTP_URL is not set.');
      const result = await onNotice(context, id, (it, cause) => requestEmail(db, it.id, cause));
      notices.wakeMailer();
      return result;
    },
  }),
  noticeReissue: t.field({
    ...requires(
      'review',
      "Has an undelivered notice worded again, from today's template and details. Errors: " +
        'NOT_FOUND, CONFLICT (it is not owed).',
    ),
    type: Reissued,
    args: { id: t.arg.id(NOTICE_ID) },
    resolve: (_, { id }, context) =>
      onNotice(context, id, (it, cause) => reissue(context.services.db, it.id, cause)),
  }),
  noticeWaive: t.field({
    ...requires(
      'comply',
      'Rules that a notice is not owed. Errors: NOT_FOUND, REQUIRED, INVALID, CONFLICT (it is not owed).',
    ),
    type: Waived,
    args: {
      id: t.arg.id(NOTICE_ID),
      comment: t.arg.string({ required: true, description: 'Why, for the audit log.' }),
    },
    resolve: (_, { id, comment }, context) =>
      onNotice(context, id, (it, cause) => waive(context.services, it, comment, cause)),
  }),
}));
