import type { LogEntry, LogFilter } from '../audit/entries.ts';
import { logSize } from '../audit/seal.ts';
import { type StartingPoint, startFromNow } from '../audit/starting-point.ts';
import type { Services } from '../services.ts';
import type { Context } from './context.ts';
import { badInput, tooManyRequests, unauthenticated } from './errors.ts';
import { clearLoaders, type Loaders } from './loaders.ts';
import { LOG_CURSORS, readCursor } from './paging.ts';

/** Index 0 is never a transition, so it can stand for the end of an empty log too. */
export async function lastIndex({ db }: Services): Promise<number> {
  return Math.max(0, (await logSize(db)) - 1);
}

/** After the cursor, or else from now. */
export async function startAt(
  services: Services,
  cursor: string | null | undefined,
): Promise<StartingPoint> {
  const after = readCursor(LOG_CURSORS, 'after', cursor);
  if (after === null) return startFromNow(services.db);
  if (after > (await lastIndex(services))) {
    throw badInput('`after` lies beyond the end of the log. Is it from another database?');
  }
  return { after };
}

function prepareLoaders(load: Loaders, batch: LogEntry[]): void {
  const runIds = batch.map(({ event }) => event.run?.id);
  const applicationIds = batch.map(({ event }) => event.application);
  clearLoaders(load);
  for (const loader of [load.run, load.eventsOfRun, load.case]) loader.expect(runIds);
  for (const loader of [load.application, load.dataKey, load.record]) loader.expect(applicationIds);
  load.principal.expect(batch.flatMap(({ event, ownerId }) => [event.actor?.id, ownerId]));
  load.product.expect(batch.map(({ productId }) => productId));
}

async function* follow(
  { services, load, caller }: Context,
  filter: LogFilter,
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
    ending.abort();
  }
  if (isRevoked) throw unauthenticated('Your access has been revoked or has expired.');
}

/** The log's entries for a subscription, until the caller leaves or loses access. */
export function followLog(
  context: Context,
  filter: LogFilter,
  start: StartingPoint,
): AsyncIterable<LogEntry> {
  const { quotas } = context.services;
  const close = quotas.openSubscription(context.caller);
  if (!close) {
    const most = quotas.limits.SUBSCRIPTIONS_PER_CALLER;
    throw tooManyRequests(`A caller may have ${most} subscriptions open. End one first.`);
  }
  const ending = new AbortController();
  ending.signal.addEventListener('abort', close);
  const entries = follow(context, filter, start, ending);
  // A generator's own `return` waits for its next value, which for a quiet run never comes.
  const finish = entries.return.bind(entries);
  entries.return = (value) => {
    ending.abort();
    return finish(value);
  };
  return entries;
}
