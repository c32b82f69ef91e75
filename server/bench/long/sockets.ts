import { setTimeout as sleep } from 'node:timers/promises';
import type { Queryable } from '@lendgraph/db';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { API_KEY, type Caller } from '../support/caller.ts';
import { percentile, rounded } from '../support/load.ts';
import { refer, type WaitingRun } from './referrals.ts';
import { residentMegabytes, transactionCount } from './usage.ts';

const APPROVALS_PER_SECOND = 40;

const WATCH = 'subscription ($id: ID!) { transitions(runId: $id) { kind at } }';
const APPROVE = `mutation ($id: ID!, $pause: ID!) {
  runResume(id: $id, input: { pauseId: $pause, action: APPROVE, comment: "Checked." }) {
    userErrors { message }
  }
}`;

export interface SocketFigures {
  sockets: number;
  p50Ms: number;
  p99Ms: number;
  transactions: number;
  megabytes: number;
}

/**
 * Follows a run to its end, on a socket of its own. Each delay is from a transition's `at`, which
 * is set before its commit.
 */
async function watch(url: string, { id }: WaitingRun, delays: number[], onPause: () => void) {
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${API_KEY}` },
    retryAttempts: 0,
    lazy: false,
  });
  let isLive = false;
  const request = { query: WATCH, variables: { id } };
  for await (const { data } of client.iterate<{ transitions: { kind: string; at: string } }>(
    request,
  )) {
    if (!data) throw new Error('A subscription failed');
    const { kind, at } = data.transitions;
    if (isLive) delays.push(Date.now() - Date.parse(at));
    if (kind === 'RUN_COMPLETED') return client;
    if (kind !== 'PAUSED') continue;
    isLive = true;
    onPause();
  }
  throw new Error('A subscription ended before its run');
}

async function approveSteadily(caller: Caller, runs: WaitingRun[]): Promise<void> {
  const approvals = runs.map(async ({ id, pause }, position) => {
    await sleep((1_000 * position) / APPROVALS_PER_SECOND);
    const { runResume } = await caller.query<{ runResume: { userErrors: unknown[] } }>(APPROVE, {
      id,
      pause: pause.id,
    });
    if (runResume.userErrors.length > 0) throw new Error(JSON.stringify(runResume));
  });
  await Promise.all(approvals);
}

/** The same approvals twice: with a hundredth of the runs watched, and with all of them. */
export async function measureSockets(
  url: string,
  caller: Caller,
  db: Queryable,
  count: number,
): Promise<SocketFigures[]> {
  const figures = [];
  for (const every of [100, 1]) {
    const runs = await refer(caller, count);
    const delays: number[] = [];
    const watches = [];
    for (const run of runs.filter((_, position) => (count - 1 - position) % every === 0)) {
      const caughtUp = Promise.withResolvers<void>();
      watches.push(watch(url, run, delays, caughtUp.resolve));
      await caughtUp.promise;
    }
    const before = await transactionCount(db);
    await approveSteadily(caller, runs);
    const clients = await Promise.all(watches);
    figures.push({
      sockets: clients.length,
      p50Ms: rounded(percentile(delays, 0.5)),
      p99Ms: rounded(percentile(delays, 0.99)),
      megabytes: await residentMegabytes(url),
      transactions: (await transactionCount(db)) - before,
    });
    await Promise.all(clients.map((client) => client.dispose()));
  }
  return figures;
}
