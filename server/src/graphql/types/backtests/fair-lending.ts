import { causeOf } from '../../../access/viewer.ts';
import type { Count } from '../../../fairness/groups.ts';
import type { Interval } from '../../../fairness/intervals.ts';
import { screenDecisions } from '../../../fairness/live.ts';
import { type FieldScreen, type GroupScreen, MIN_GROUP_CASES } from '../../../fairness/screen.ts';
import type { Screen } from '../../../fairness/tally.ts';
import { quoted } from '../../../policy/text.ts';
import { isStorable } from '../../../support/text.ts';
import { builder } from '../../builder.ts';
import { badInput, notFound } from '../../errors.ts';
import { requires } from '../../permissions.ts';
import { optional } from './optional.ts';

const IntervalRef = builder.objectRef<Interval>('ConfidenceInterval').implement({
  description: 'A 95% confidence interval.',
  fields: (t) => ({
    low: t.exposeFloat('low', { description: 'Its lower end.' }),
    high: t.exposeFloat('high', { description: 'Its upper end.' }),
  }),
});

const CountRef = builder.objectRef<Count>('FairLendingCount').implement({
  description: 'Cases that are in no listed group.',
  fields: (t) => ({
    cases: t.exposeInt('cases', { description: 'How many.' }),
    approved: t.exposeInt('approved', { description: 'How many of them were approved.' }),
  }),
});

const GroupRef = builder.objectRef<GroupScreen>('FairLendingGroup').implement({
  description:
    'The cases that share a value. Its figures are null where they would give away those of a small group.',
  fields: (t) => ({
    value: t.exposeString('value', { description: 'The value, in its most common spelling.' }),
    cases: t.exposeInt('cases', optional('How many cases.')),
    approved: t.exposeInt('approved', optional('How many of them were approved.')),
    rate: t.exposeFloat('rate', optional('The share approved, from 0 to 1.')),
    rateInterval: t.expose('rateInterval', {
      type: IntervalRef,
      ...optional("The rate's interval."),
    }),
    ratio: t.exposeFloat(
      'ratio',
      optional("The rate over the reference group's. Null also where that is withheld or 0."),
    ),
    ratioInterval: t.expose('ratioInterval', {
      type: IntervalRef,
      ...optional("The ratio's interval. Null for the reference group."),
    }),
    belowFourFifths: t.exposeBoolean('belowFourFifths', {
      description: "Whether its rate is below 0.8 of the reference group's.",
    }),
  }),
});

const FieldRef = builder.objectRef<FieldScreen>('FairLendingField').implement({
  description: 'Approval by one monitoring field.',
  fields: (t) => ({
    field: t.exposeString('field', { description: "The field's name." }),
    reference: t.exposeString('reference', optional('The listed group with the highest rate.')),
    groups: t.expose('groups', {
      type: [GroupRef],
      description: `The groups of ${MIN_GROUP_CASES} cases or more, largest first.`,
    }),
    unknown: t.expose('unknown', {
      type: CountRef,
      ...optional('Cases with no value, or erased. Null where they are among the suppressed.'),
    }),
    suppressed: t.expose('suppressed', {
      type: CountRef,
      ...optional('The sum of all whose figures are not shown. Null if there are none.'),
    }),
  }),
});

export const ScreenRef = builder.objectRef<Screen>('FairLendingScreen').implement({
  description: 'Approval rates by monitoring field. A screen, not a finding.',
  fields: (t) => ({
    note: t.exposeString('note', {
      description: 'What the figures do not show. Display it with them.',
    }),
    cases: t.exposeInt('cases', { description: 'How many cases were counted.' }),
    approved: t.exposeInt('approved', { description: 'How many of them were approved.' }),
    fields: t.expose('fields', { type: [FieldRef], description: 'One for each monitoring field.' }),
  }),
});

builder.queryField('fairLending', (t) =>
  t.field({
    ...requires(
      'monitorFairness',
      "Screens a product's approvals and declines. Each use is recorded in the audit log.",
    ),
    type: ScreenRef,
    // It decrypts every application of the period, so one query must not ask for it many times over.
    complexity: 100_000,
    args: {
      product: t.arg.string({ required: true, description: "The product's key." }),
      createdFrom: t.arg({
        type: 'DateTime',
        description: 'Only applications made at or after this time.',
      }),
      createdBefore: t.arg({
        type: 'DateTime',
        description: 'Only applications made before this time.',
      }),
    },
    async resolve(_, { product: key, ...period }, { services, caller }) {
      const product = isStorable(key) ? await services.catalog.productByKey(key) : null;
      if (!product) throw notFound(`There is no product ${quoted(key)}.`);
      if (
        period.createdFrom &&
        period.createdBefore &&
        period.createdFrom >= period.createdBefore
      ) {
        throw badInput('`createdBefore` must be later than `createdFrom`.');
      }
      const screen = await screenDecisions(services, product, period, causeOf(caller));
      services.auditLog.appended();
      return screen;
    },
  }),
);
