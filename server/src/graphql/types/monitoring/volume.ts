import type { Overrides, Volume } from '../../../monitoring/figures.ts';
import { builder } from '../../builder.ts';

export const rate = (description: string) =>
  ({
    nullable: true,
    description: `${description} From 0 to 1, and null if there are none.`,
  }) as const;

export const VolumeRef = builder.objectRef<Volume>('OverviewVolume').implement({
  description: 'How many applications came, what the policy first said, and how they stand now.',
  fields: (t) => ({
    submitted: t.exposeInt('submitted', { description: 'Applications, each counted once.' }),
    assessed: t.exposeInt('assessed', { description: 'Those that the policy has assessed.' }),
    autoApproved: t.exposeInt('autoApproved', { description: 'Approved by the policy alone.' }),
    autoDeclined: t.exposeInt('autoDeclined', {
      description: 'Declined by the policy alone, whatever a contest made of that.',
    }),
    referred: t.exposeInt('referred', { description: 'Sent to a person by the policy.' }),
    approved: t.exposeInt('approved', { description: 'Now approved, by anyone.' }),
    counteroffered: t.exposeInt('counteroffered', { description: 'Offered other terms.' }),
    declined: t.exposeInt('declined', { description: 'Now declined, by anyone.' }),
    withdrawn: t.exposeInt('withdrawn', { description: 'Withdrawn before a decision.' }),
    incomplete: t.exposeInt('incomplete', { description: 'Closed for lack of information.' }),
    cancelled: t.exposeInt('cancelled', { description: 'Stopped by an administrator.' }),
    open: t.exposeInt('open', { description: 'With no outcome yet, and not cancelled.' }),
    contests: t.exposeInt('contests', { description: 'Contests opened against their declines.' }),
    autoApprovalRate: t.exposeFloat('autoApprovalRate', rate('`autoApproved` of `assessed`.')),
    autoDeclineRate: t.exposeFloat('autoDeclineRate', rate('`autoDeclined` of `assessed`.')),
    reviewRate: t.exposeFloat('reviewRate', rate('`referred` of `assessed`.')),
    approvalRate: t.exposeFloat(
      'approvalRate',
      rate('`approved` of those approved, counteroffered or declined.'),
    ),
    declineRate: t.exposeFloat(
      'declineRate',
      rate('`declined` of those approved, counteroffered or declined.'),
    ),
  }),
});

export const OverridesRef = builder.objectRef<Overrides>('OverviewOverrides').implement({
  description:
    "People's decisions, against the policy's last recommendation. " +
    'In a contest, that is the decline which is contested.',
  fields: (t) => ({
    count: t.exposeInt('count', { description: 'Decisions opposite to the recommendation.' }),
    rate: t.exposeFloat('rate', rate('`count` of `decidedByPeople`.')),
    decidedByPeople: t.exposeInt('decidedByPeople', { description: 'The six kinds together.' }),
    approvedAgainstPolicy: t.exposeInt('approvedAgainstPolicy', {
      description: 'Declines overturned in a contest.',
    }),
    declinedAgainstPolicy: t.exposeInt('declinedAgainstPolicy', {
      description: 'Declined although the policy, after a change of fields, would approve.',
    }),
    approvedOnReferral: t.exposeInt('approvedOnReferral', {
      description: 'Approved where the policy left it to a person.',
    }),
    declinedOnReferral: t.exposeInt('declinedOnReferral', {
      description: 'Declined where the policy left it to a person.',
    }),
    counteroffered: t.exposeInt('counteroffered', {
      description: 'Counteroffered, whatever the policy recommended.',
    }),
    agreedWithPolicy: t.exposeInt('agreedWithPolicy', {
      description: 'Decided as the policy recommended.',
    }),
  }),
});
