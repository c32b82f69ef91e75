import type { Group } from '../../../monitoring/breakdown.ts';
import {
  durationsWithKey,
  loansOf,
  nodesOf,
  overridesOf,
  queueOf,
  type RuleFrequency,
  rulesOf,
  volumeOf,
} from '../../../monitoring/figures.ts';
import type { Measure } from '../../../monitoring/tally.ts';
import { builder } from '../../builder.ts';
import { describedEnum } from '../enums.ts';
import { PolicyVersionRef, ProductRef } from '../refs.ts';
import { DurationsRef, NodeLatencyRef, QueueRef } from './durations.ts';
import { withinLimits } from './input.ts';
import { LoansRef } from './loans.ts';
import { OverridesRef, VolumeRef } from './volume.ts';

const DeciderRef = describedEnum('Decider', 'Who approved or declined.', {
  policy: 'The policy alone.',
  person: 'A person.',
});

const RuleFrequencyRef = builder.objectRef<RuleFrequency>('OverviewRule').implement({
  description: "How often a rule fired in applications' first assessments.",
  fields: (t) => ({
    stage: t.exposeString('stage', { description: "Its stage's name." }),
    reason: t.exposeString('reason', {
      description: 'Its reason code. Rules of one stage with the same code count as one.',
    }),
    fired: t.exposeInt('fired', { description: 'For how many applications it fired.' }),
    errors: t.exposeInt('errors', { description: 'For how many it could not be evaluated.' }),
    rate: t.exposeFloat('rate', { description: '`fired` of all that were assessed, from 0 to 1.' }),
  }),
});

const read = (group: Group, measure: Measure) => withinLimits(() => group.cells(measure));

export const GroupRef = builder.objectRef<Group>('OverviewGroup').implement({
  description:
    'Some applications of the period, and what has become of them since. ' +
    'Whatever they are not grouped by is null.',
  fields: (t) => ({
    start: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'The start of the hour or day in which they were submitted.',
      resolve: ({ startMs }) => (startMs === null ? null : new Date(startMs)),
    }),
    product: t.field({
      type: ProductRef,
      nullable: true,
      description: 'Their product.',
      resolve: ({ productId }, _, { load }) => load.product.find(productId),
    }),
    policyVersion: t.field({
      type: PolicyVersionRef,
      nullable: true,
      description: 'Their policy version.',
      resolve: ({ policyVersionId: id }, _, { services }) =>
        id ? services.catalog.version(id) : null,
    }),
    jurisdiction: t.exposeString('jurisdiction', {
      nullable: true,
      description: 'Their `jurisdiction`, or else `country`, as submitted. Empty if they had none.',
    }),
    channel: t.exposeString('channel', {
      nullable: true,
      description: 'Their `channel` as submitted, in lower case. Empty if they had none.',
    }),
    volume: t.field({
      type: VolumeRef,
      description: 'Counts and rates.',
      resolve: async (group) => volumeOf(await read(group, 'volume')),
    }),
    rules: t.field({
      type: [RuleFrequencyRef],
      description: 'The rules that fired or failed, the most frequent first.',
      async resolve(group) {
        const [rules, volume] = await Promise.all([read(group, 'rule'), read(group, 'volume')]);
        return rulesOf(rules, volumeOf(volume).assessed);
      },
    }),
    overrides: t.field({
      type: OverridesRef,
      description: "People's decisions beside the policy's recommendations.",
      resolve: async (group) => overridesOf(await read(group, 'person')),
    }),
    loans: t.field({
      type: LoansRef,
      description: 'Their offers and repayment.',
      resolve: async (group) => loansOf(await read(group, 'loan')),
    }),
    timeToDecision: t.field({
      type: DurationsRef,
      description: 'From submission to the first approval, counteroffer or decline.',
      args: { by: t.arg({ type: DeciderRef, description: 'Only decisions made in this way.' }) },
      resolve: async (group, { by }) => durationsWithKey(await read(group, 'decision'), by),
    }),
    timeInQueue: t.field({
      type: DurationsRef,
      description: 'The waits for a review or a second approval that have ended.',
      resolve: async (group) => durationsWithKey(await read(group, 'waited'), 'reviewer'),
    }),
    queue: t.field({
      type: QueueRef,
      description: 'Those of them that still wait.',
      resolve: async (group) => queueOf(await read(group, 'waiting')),
    }),
    nodes: t.field({
      type: [NodeLatencyRef],
      description: 'The nodes that their runs visited, by name.',
      resolve: async (group) => nodesOf(await read(group, 'node')),
    }),
  }),
});
