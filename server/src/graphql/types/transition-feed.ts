import { confinedTo } from '../../access/viewer.ts';
import type { LiveFilter, LogEntry } from '../../audit/entries.ts';
import { logSize } from '../../audit/seal.ts';
import { TRANSITION_TYPES, type TransitionKind } from '../../engine/transitions.ts';
import { type StartingPoint, startFromNow } from '../../runs/transitions.ts';
import { isStorable } from '../../support/text.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { badInput, notFound, unauthenticated } from '../errors.ts';
import { rowId } from '../ids.ts';
import { clearLoaders, type Loaders } from '../loaders.ts';
import { LOG_CURSORS, readCursor } from '../paging.ts';
import { TransitionRef } from './refs.ts';
import { KindRef } from './transition.ts';

interface FeedArguments {
  runId?: string | null;
  after?: string | null;
  product?: string | null;
  kinds?: TransitionKind[] | null;
}

async function toFilter(args: FeedArguments, context: Context): Promise<LiveFilter> {
  const { services, load, caller } = context;
  const types = args.kinds?.map((kind) => TRANSITION_TYPES[kind]);
  const filter: LiveFilter = {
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
  return filter;
}

/** Index 0 is never a transition, so it can stand for the end of an empty log too. */
async function lastIndex({ db }: Context['services']): Promise<number> {
  return Math.max(0, (await logSize(db)) - 1);
}

async function toStart(args: FeedArguments, { services }: Context): Promise<StartingPoint> {
  const after = readCursor(LOG_CURSORS, 'after', args.after);
  if (after === null) return args.runId ? { after: -1 } : startFromNow(services.db);
  if (after > (await lastIndex(services))) {
    throw badInput('`after` lies beyond the end of the log. Is it from another database?');
  }
  return { after };
}

function prepareLoaders(load: Loaders, batch: LogEntry[]): void {
  const runIds = batch.map(({ event }) => event.run?.id);
  const applicationIds = batch.map(({ event }) => event.application);
  clearLoaders(load);
  load.run.expect(runIds);
  load.eventsOfRun.expect(runIds);
  load.application.expect(applicationIds);
  load.dataKey.expect(applicationIds);
  load.principal.expect(batch.flatMap(({ event, ownerId }) => [event.actor?.id, ownerId]));
  load.product.expect(batch.map(({ productId }) => productId));
}

async function* follow(
  { services, load, caller }: Context,
  filter: LiveFilter,
  { after, skip }: StartingPoint,
  ending: AbortController,
): AsyncGenerator<LogEntry> {
  let isRevoked = false;
  const unwatch = services.revocations.watch(caller, () => {
    isRevoked = true;
    ending.abort();
  });
  try {
    for await (const batch of services.auditLog.feed.follow(filter, after, ending.signal)) {
      prepareLoaders(load, batch);
      for (const entry of batch) if (!isRevoked && !skip?.has(entry.event.id)) yield entry;
    }
  } finally {
    unwatch();
  }
  if (isRevoked) throw unauthenticated('Your access has been revoked or has expired.');
}

async function subscribe(args: FeedArguments, context: Context): Promise<AsyncIterable<LogEntry>> {
  const [start, filter] = await Promise.all([toStart(args, context), toFilter(args, context)]);
  const ending = new AbortController();
  const entries = follow(context, filter, start, ending);
  // A generator's own `return` waits for its next value, which for a quiet run never comes.
  const finish = entries.return.bind(entries);
  entries.return = (value) => {
    ending.abort();
    return finish(value);
  };
  return entries;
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
