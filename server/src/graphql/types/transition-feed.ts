import { confinedTo } from '../../access/viewer.ts';
import type { LogEntry, LogFilter } from '../../audit/entries.ts';
import { TRANSITION_TYPES, type TransitionKind } from '../../engine/transitions.ts';
import { workflowsFor } from '../../runs/start.ts';
import { rowId } from '../../support/ids.ts';
import { isStorable } from '../../support/text.ts';
import { isUnderwriting } from '../../workflows/underwriting/index.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { notFound } from '../errors.ts';
import { followLog, lastIndex, startAt } from '../follow.ts';
import { LOG_CURSORS } from '../paging.ts';
import { TransitionRef } from './refs.ts';
import { KindRef } from './transition.ts';

interface FeedArguments {
  runId?: string | null;
  after?: string | null;
  product?: string | null;
  workflow?: string | null;
  kinds?: TransitionKind[] | null;
}

async function toFilter(args: FeedArguments, context: Context): Promise<LogFilter> {
  const { services, load, caller } = context;
  const types = args.kinds?.map((kind) => TRANSITION_TYPES[kind]);
  const filter: LogFilter = {
    ownerId: confinedTo(caller),
    types: types ?? Object.values(TRANSITION_TYPES),
  };
  if (typeof args.runId === 'string') {
    filter.runId = (await load.run.find(rowId('WorkflowRun', args.runId)))?.id;
    if (!filter.runId) throw notFound('There is no run with this id.');
  }
  if (typeof args.product === 'string') {
    const product = isStorable(args.product) && (await services.catalog.productByKey(args.product));
    if (!product) throw notFound('There is no product with this key.');
    filter.productId = product.id;
  }
  if (typeof args.workflow === 'string') {
    const isKnown = workflowsFor(services.workflows, caller).some(
      ({ workflow }) => workflow.name === args.workflow,
    );
    if (!isKnown && !isUnderwriting(args.workflow))
      throw notFound('There is no workflow of this name.');
    filter.workflow = args.workflow;
  }
  return filter;
}

async function subscribe(args: FeedArguments, context: Context): Promise<AsyncIterable<LogEntry>> {
  const isWholeRun = args.runId && typeof args.after !== 'string';
  const [start, filter] = await Promise.all([
    isWholeRun ? { after: -1 } : startAt(context.services, args.after),
    toFilter(args, context),
  ]);
  return followLog(context, filter, start);
}

builder.subscriptionField('transitions', (t) =>
  t.field({
    type: TransitionRef,
    description:
      'Transitions in log order, each once, after the cursor. With no cursor: one run from its ' +
      'start, or all visible runs from now. It stays open after a run has ended.',
    args: {
      runId: t.arg.id({ description: 'Only this run.' }),
      after: t.arg.string({ description: 'The last cursor seen, or `latestCursor`.' }),
      product: t.arg.string({ description: "Only this product's runs, by its key." }),
      workflow: t.arg.string({ description: "Only this workflow's runs, by its name." }),
      kinds: t.arg({ type: [KindRef], description: 'Only these kinds.' }),
    },
    subscribe: (_, args, context) => subscribe(args, context),
    resolve: (entry) => entry,
  }),
);

builder.queryField('latestCursor', (t) =>
  t.string({
    description:
      'The end of the log. Ask for it, then read a list, then subscribe after it: no change ' +
      'can fall between the list and the subscription.',
    resolve: async (_, __, { services }) => LOG_CURSORS.of({ index: await lastIndex(services) }),
  }),
);
