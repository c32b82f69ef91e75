import { describeAlert } from '../../../monitoring/alerts/describe.ts';
import { type Alert, countAlerts, listAlerts } from '../../../monitoring/alerts/queries.ts';
import { splitRule } from '../../../monitoring/figures.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { requires } from '../../permissions.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { ProductRef } from '../refs.ts';
import { productIdOf } from './input.ts';

const KindRef = describedEnum<Alert['kind']>('AlertKind', 'What left its baseline.', {
  REVIEW_RATE: 'The share of applications that the policy refers.',
  RULE_FREQUENCY: 'The share of applications for which a rule fires.',
  SCORE_DRIFT: 'The distribution of scores, by the population stability index (PSI).',
});

const AlertRef = builder.objectRef<Alert>('Alert').implement({
  description: "A product's last 24 hours differed from the 14 days before them.",
  fields: (t) => ({
    key: t.exposeString('id', { description: 'Unique. Its audit events hold it as `alert`.' }),
    kind: t.expose('kind', { type: KindRef, description: 'What differed.' }),
    product: t.field({
      type: ProductRef,
      description: 'The product.',
      resolve: ({ productId }, _, { load }) => load.product.get(productId),
    }),
    stage: t.string({
      nullable: true,
      description: "For a rule, its stage's name.",
      resolve: ({ rule }) => splitRule(rule).stage || null,
    }),
    reason: t.string({
      nullable: true,
      description: 'For a rule, its reason code.',
      resolve: ({ rule }) => splitRule(rule).reason || null,
    }),
    summary: t.string({ description: 'What raised it, in a sentence.', resolve: describeAlert }),
    value: t.exposeFloat('value', { description: 'The rate, or the PSI, that raised it.' }),
    baseline: t.exposeFloat('baseline', {
      nullable: true,
      description: "The baseline's rate at that time. Null for a drift of scores.",
    }),
    sample: t.exposeInt('sample', { description: 'How many applications `value` rests on.' }),
    baselineSample: t.exposeInt('baselineSample', { description: 'How many the baseline had.' }),
    latestValue: t.exposeFloat('latestValue', { description: 'The value at `measuredAt`.' }),
    measuredAt: t.expose('measuredAt', {
      type: 'DateTime',
      description: 'The last check, while it was open, that had a large enough sample.',
    }),
    raisedAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was raised.' }),
    clearedAt: t.expose('clearedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it cleared. Null while it is open.',
    }),
  }),
});

const AlertConnection = countedConnection(AlertRef);

builder.queryField('alerts', (t) =>
  t.field({
    ...requires('inspect', 'Open and past alerts, newest first.'),
    type: AlertConnection,
    args: {
      ...t.arg.connectionArgs(),
      open: t.arg.boolean({ description: 'Only the open ones, or only the cleared ones.' }),
      product: t.arg.string({ description: "Only this product's, by its key." }),
      kind: t.arg({ type: KindRef, description: 'Only of this kind.' }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db, catalog } }) {
      const productId = await productIdOf(catalog, args.product);
      const filter = { open: args.open, kind: args.kind, productId };
      const page = await readPage(args, TIME_CURSORS, (it) => listAlerts(db, filter, it));
      return { ...page, count: () => countAlerts(db, filter) };
    },
  }),
);
