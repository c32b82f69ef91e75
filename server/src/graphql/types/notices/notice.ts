import { canSee } from '../../../access/viewer.ts';
import { reasonsOf } from '../../../notices/content/facts.ts';
import {
  type Notice,
  type NoticeKind,
  type NoticeStatus,
  noticesById,
  statusOf,
} from '../../../notices/queries.ts';
import { encodeId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { staffOnly } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { ReasonRef } from '../reason.ts';
import { ApplicationRef, PrincipalRef } from '../refs.ts';

export const KindRef = describedEnum<NoticeKind>('NoticeKind', 'What a notice tells.', {
  DECLINE: 'That the application is declined, and why.',
  COUNTEROFFER: 'That other terms are offered, and why.',
  INFORMATION_REQUEST: 'What is missing, by when it is needed, and what happens otherwise.',
});

export const StatusRef = describedEnum<NoticeStatus>('NoticeStatus', 'Whether a notice is owed.', {
  DUE: 'It is owed, and there is still time.',
  OVERDUE: 'It is owed, and its deadline has passed.',
  DELIVERED: 'It has been delivered or posted.',
  NOT_NEEDED: 'It was not delivered, and is no longer owed.',
});

export const MethodRef = describedEnum<NonNullable<Notice['deliveryMethod']>>(
  'NoticeDeliveryMethod',
  'How a notice reached its applicant.',
  {
    EMAIL: 'By email.',
    POST: 'As a letter.',
    IN_APP: "In the partner's or the lender's own app or site.",
    IN_PERSON: 'By hand.',
  },
);

const BecauseRef = describedEnum<NonNullable<Notice['notNeededBecause']>>(
  'NoticeNotNeededBecause',
  'Why a notice is no longer owed.',
  {
    ANSWERED: 'The information that it asks for has come.',
    CLOSED: 'The run that asked for information was withdrawn or cancelled.',
    OFFER_ACCEPTED: 'The applicant took the counteroffer.',
    OVERTURNED: 'A contest set the decline aside.',
    ERASED: 'The application has been erased.',
    WAIVED: 'Compliance ruled so.',
  },
);

export async function findNotice(id: string, { load, caller }: Context): Promise<Notice | null> {
  const notice = await load.dependent.find(noticesById, id);
  return notice && canSee(caller, notice) ? notice : null;
}

function urlOf({ id }: Notice, format: string, { services }: Context): string {
  return `${services.publicUrl}/api/notices/${encodeId('Notice', id)}.${format}`;
}

export const NoticeRef = builder.node(builder.objectRef<Notice>('Notice'), {
  description: 'What an applicant must be told in writing. It counts once it is delivered.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: findNotice,
  fields: (t) => ({
    application: t.field({
      type: ApplicationRef,
      description: 'What it is about.',
      resolve: ({ applicationId }, _, { load }) => load.application.get(applicationId),
    }),
    kind: t.expose('kind', { type: KindRef, description: 'What it tells.' }),
    status: t.field({ type: StatusRef, description: 'Whether it is owed.', resolve: statusOf }),
    reasons: t.field({
      type: [ReasonRef],
      description:
        'The principal reasons that it gives. The factors that a policy names for a formula ' +
        "share the code of that score's reason.",
      async resolve(notice, _, { load, services }) {
        const [application, record] = await Promise.all([
          load.application.get(notice.applicationId),
          load.record.get(notice.applicationId),
        ]);
        const { policy } = await services.catalog.version(application.policyVersionId);
        return reasonsOf({ notice, application, record, policy }).reasons;
      },
    }),
    htmlUrl: t.string({
      description: 'Where to GET it as HTML, with the same key. The first GET fixes its wording.',
      resolve: (notice, _, context) => urlOf(notice, 'html', context),
    }),
    pdfUrl: t.string({
      description: 'Where to GET it as a PDF, likewise.',
      resolve: (notice, _, context) => urlOf(notice, 'pdf', context),
    }),
    isIssued: t.boolean({
      description:
        'Whether its wording is fixed, so that a change of template no longer reaches it.',
      resolve: ({ issueId }) => issueId !== null,
    }),
    warnings: t.stringList({
      description: 'What it lacks or cannot print, for a person to read before it goes out.',
      complexity: 500,
      resolve: async (notice, _, { services }) =>
        (await services.notices.writer.read(notice))?.warnings ?? [],
    }),
    createdAt: t.expose('createdAt', {
      type: 'DateTime',
      description: 'When the decision or request was made.',
    }),
    dueAt: t.expose('dueAt', {
      type: 'DateTime',
      description: 'When it must have been delivered.',
    }),
    deliveredAt: t.expose('deliveredAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was delivered or posted.',
    }),
    deliveryMethod: t.expose('deliveryMethod', {
      type: MethodRef,
      nullable: true,
      description: 'How it was delivered.',
    }),
    deliveredBy: t.field({
      ...staffOnly('Who recorded the delivery. Null where Lendgraph mailed it.'),
      type: PrincipalRef,
      resolve: ({ deliveredBy }, _, { load }) => load.principal.find(deliveredBy),
    }),
    notNeededBecause: t.expose('notNeededBecause', {
      type: BecauseRef,
      nullable: true,
      description: 'Set with the status NOT_NEEDED.',
    }),
    emailPending: t.boolean({
      description: 'Whether Lendgraph is going to mail it, or to try again.',
      resolve: ({ emailAt }) => emailAt !== null,
    }),
    emailProblem: t.exposeString('emailProblem', {
      nullable: true,
      description: 'Why the last attempt to mail it failed.',
    }),
  }),
});
