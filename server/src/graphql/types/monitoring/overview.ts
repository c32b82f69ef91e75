import { groupsOf, seriesOf, totalOf } from '../../../monitoring/breakdown.ts';
import { type Filter, readCells, valuesOf } from '../../../monitoring/cells.ts';
import { queueOf } from '../../../monitoring/figures.ts';
import type { Position } from '../../../monitoring/reader.ts';
import type { Grain, Period } from '../../../monitoring/time.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { badInput } from '../../errors.ts';
import { requires } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { QueueRef } from './durations.ts';
import { GroupRef } from './group.ts';
import { periodOf, productIdOf, withinLimits } from './input.ts';

interface Overview extends Position {
  filter: Filter;
  period: Period;
}

/** Each adds up many rows, so one query must not ask for them many times over. */
const COST = { field: 25_000, multiplier: 1 };

const IntervalRef = describedEnum<Grain>('OverviewInterval', 'The length of a bucket.', {
  hour: 'An hour.',
  day: 'A day, from midnight UTC.',
});

const DimensionRef = builder.enumType('OverviewDimension', {
  description: 'What applications can be grouped by.',
  values: {
    PRODUCT: { value: 'productId', description: 'The product.' },
    POLICY_VERSION: { value: 'policyVersionId', description: 'The policy version.' },
    JURISDICTION: { value: 'jurisdiction', description: '`jurisdiction`, or else `country`.' },
    CHANNEL: { value: 'channel', description: 'The field `channel`.' },
  } as const,
});

const OverviewRef = builder.objectRef<Overview>('Overview').implement({
  description: 'Figures on the applications that were submitted in a period.',
  fields: (t) => ({
    from: t.field({
      type: 'DateTime',
      description: 'The start of the period, on the hour.',
      resolve: ({ period }) => new Date(period.from),
    }),
    before: t.field({
      type: 'DateTime',
      description: 'The end of the period, on the hour.',
      resolve: ({ period }) => new Date(period.before),
    }),
    logIndex: t.float({
      nullable: true,
      description: 'The figures hold every event up to this log index. Null if they hold none yet.',
      resolve: ({ counted }) => (counted < 0 ? null : counted),
    }),
    eventsBehind: t.float({
      description: 'How many events from before this request they lack. 0 when they are current.',
      resolve: ({ counted, sealed }) => Math.max(0, sealed - counted),
    }),
    total: t.field({
      type: GroupRef,
      description: 'All of them together.',
      complexity: COST,
      resolve: (overview, _, { services }) => totalOf(services.db, overview),
    }),
    series: t.field({
      type: [GroupRef],
      description: 'Every hour or day, the empty ones too, oldest first. 1,000 at most.',
      args: { interval: t.arg({ type: IntervalRef, required: true, description: 'The step.' }) },
      complexity: COST,
      resolve: (overview, { interval }, { services }) =>
        withinLimits(() => seriesOf(services.db, overview, interval)),
    }),
    groups: t.field({
      type: [GroupRef],
      description:
        'The groups that are not empty: oldest first, then largest first. 5,000 at most.',
      args: {
        by: t.arg({ type: [DimensionRef], required: true, description: 'What to group by.' }),
        interval: t.arg({ type: IntervalRef, description: 'Also group by hour or day.' }),
      },
      complexity: COST,
      resolve: ({ filter, period }, { by, interval }, { services }) =>
        withinLimits(() => groupsOf(services.db, { filter, period, by, interval })),
    }),
    queue: t.field({
      type: QueueRef,
      description: 'Every waiting case that fits the filter, whenever it was submitted.',
      complexity: COST,
      resolve: async ({ filter }, _, { services }) =>
        queueOf(await readCells(services.db, 'waiting', { filter, period: null })),
    }),
    jurisdictions: t.stringList({
      description: 'The values to filter by: all that the product, or any product, has had.',
      resolve: ({ filter }, _, { services }) =>
        valuesOf(services.db, 'jurisdiction', filter.productId),
    }),
    channels: t.stringList({
      description: "The values to filter by. Those after a product's first 30 are `(other)`.",
      resolve: ({ filter }, _, { services }) => valuesOf(services.db, 'channel', filter.productId),
    }),
  }),
});

builder.queryField('overview', (t) =>
  t.field({
    ...requires(
      'inspect',
      'Volume, rates, rules, overrides and times. It waits a few seconds at most for the latest events to be counted.',
    ),
    type: OverviewRef,
    args: {
      from: t.arg({
        type: 'DateTime',
        description: 'Rounded down to the hour. By default, seven days before the end.',
      }),
      before: t.arg({ type: 'DateTime', description: 'Rounded up to the hour. By default, now.' }),
      product: t.arg.string({ description: "Only this product's, by its key." }),
      policyVersion: t.arg.id({ description: "Only this policy version's." }),
      jurisdiction: t.arg.string({ description: 'Only from there. Empty for those with none.' }),
      channel: t.arg.string({ description: 'Only by this channel. Empty for those with none.' }),
    },
    complexity: COST,
    async resolve(_, args, { services: { catalog, monitoring } }) {
      const { jurisdiction, channel, policyVersion } = args;
      const period = periodOf(args.from, args.before);
      const productId = await productIdOf(catalog, args.product);
      const policyVersionId =
        typeof policyVersion === 'string' ? rowId('PolicyVersion', policyVersion) : null;
      if (policyVersionId && !(await catalog.findVersion(policyVersionId))) {
        throw badInput('There is no policy version with this id.');
      }
      const filter = { productId, policyVersionId, jurisdiction, channel };
      return { filter, period, ...(await monitoring.catchUp()) };
    },
  }),
);
