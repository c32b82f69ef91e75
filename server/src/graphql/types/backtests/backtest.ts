import { may } from '../../../access/viewer.ts';
import {
  type Backtest,
  countBacktests,
  findBacktest,
  listBacktests,
} from '../../../backtests/jobs/store.ts';
import type { FairLending } from '../../../backtests/report/types.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { pageCost, readPage, TIME_CURSORS } from '../../paging.ts';
import { requires } from '../../permissions.ts';
import { countedConnection } from '../counted-connection.ts';
import { describedEnum } from '../enums.ts';
import { PolicyVersionRef, PrincipalRef } from '../refs.ts';
import { ScreenRef } from './fair-lending.ts';
import { optional } from './optional.ts';
import { ReportRef } from './report.ts';

const StatusRef = describedEnum<Backtest['status']>('BacktestStatus', 'Where a backtest stands.', {
  QUEUED: 'Waiting for a server.',
  RUNNING: 'Reading its cases.',
  COMPLETED: 'Its report is ready.',
  FAILED: 'Ended with an `error`.',
  CANCELLED: 'Stopped by a person, with no report.',
});

const CasesRef = describedEnum('BacktestCases', 'What a backtest runs on.', {
  applications: "The product's stored applications.",
  file: 'An uploaded file.',
});

const FairLendingRef = builder.objectRef<FairLending>('BacktestFairLending').implement({
  description: 'The fair-lending screen on the assessed cases. A review counts as not approved.',
  fields: (t) => ({
    candidate: t.expose('candidate', {
      type: ScreenRef,
      description: 'Under the policy that was tested.',
    }),
    baseline: t.expose('baseline', {
      type: ScreenRef,
      ...optional('Under the baseline, if there is one.'),
    }),
  }),
});

export const BacktestRef = builder.objectRef<Backtest>('Backtest');

builder.node(BacktestRef, {
  description: 'A trial of a candidate policy on past cases. It decides nothing.',
  id: { resolve: ({ id }) => id },
  loadWithoutCache: (id, { services, caller }) =>
    may(caller, 'inspect') ? findBacktest(services.db, id) : null,
  fields: (t) => ({
    productKey: t.exposeString('productKey', {
      description: 'The product that the candidate names.',
    }),
    source: t.exposeString('source', { description: 'The candidate, as YAML.' }),
    hash: t.exposeString('hash', { description: 'The SHA-256 of `source`, in hex.' }),
    baseline: t.field({
      type: PolicyVersionRef,
      ...optional('The version that was live when it was started. Null for a new product.'),
      resolve: ({ baselineVersionId: id }, _, { services }) =>
        id ? services.catalog.version(id) : null,
    }),
    cases: t.field({
      type: CasesRef,
      description: 'What it runs on.',
      resolve: ({ uploadId }) => (uploadId ? 'file' : 'applications'),
    }),
    createdFrom: t.expose('periodFrom', {
      type: 'DateTime',
      ...optional("The start of the applications' period, if one was given."),
    }),
    createdBefore: t.expose('periodBefore', {
      type: 'DateTime',
      ...optional('The end of that period, if one was given.'),
    }),
    status: t.expose('status', { type: StatusRef, description: 'Where it stands.' }),
    rowsDone: t.exposeInt('rowsDone', {
      description:
        'How many cases are assessed. It starts again from 0 if another server takes over.',
    }),
    rowsTotal: t.exposeInt(
      'rowsTotal',
      optional('How many cases there are. Null until they are counted.'),
    ),
    error: t.exposeString('error', optional('Why it failed.')),
    report: t.expose('report', { type: ReportRef, ...optional('Null until it has completed.') }),
    fairLending: t.expose('fairLending', {
      ...requires(
        'monitorFairness',
        'Null until it has completed, without monitoring fields, and for other roles.',
      ),
      type: FairLendingRef,
      nullable: true,
      unauthorizedResolver: () => null,
    }),
    createdBy: t.field({
      type: PrincipalRef,
      description: 'Who started it.',
      resolve: ({ createdBy }, _, { load }) => load.principal.get(createdBy),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was started.' }),
    endedAt: t.expose('endedAt', { type: 'DateTime', ...optional('When it ended.') }),
  }),
});

const BacktestConnection = countedConnection(BacktestRef);

builder.queryFields((t) => ({
  backtest: t.field({
    ...requires('inspect', 'One backtest. Ask again to follow its progress.'),
    type: BacktestRef,
    nullable: true,
    args: { id: t.arg.id({ required: true, description: "The backtest's id." }) },
    resolve: (_, { id }, { services }) => findBacktest(services.db, rowId('Backtest', id)),
  }),
  backtests: t.field({
    ...requires('inspect', 'Backtests, newest first.'),
    type: BacktestConnection,
    args: {
      ...t.arg.connectionArgs(),
      product: t.arg.string({ description: "Only this product's, by its key." }),
      hash: t.arg.string({ description: 'Only those of the policy text with this hash.' }),
    },
    complexity: pageCost,
    async resolve(_, args, { services: { db } }) {
      const page = await readPage(args, TIME_CURSORS, (it) => listBacktests(db, args, it));
      return { ...page, count: () => countBacktests(db, args) };
    },
  }),
}));
