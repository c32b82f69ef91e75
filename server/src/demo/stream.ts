import { randomInt } from 'node:crypto';
import type { Services } from '../services.ts';
import { Poller } from '../support/poller.ts';
import type { DemoKeys } from './accounts.ts';
import { inventFields, pick } from './invent.ts';

const INTERVAL_MS = 2_000;
/** Beyond this many waiting cases a stand-in decides the oldest, so the queue stays readable. */
const MAX_WAITING = 40;

const DECISIONS = ['APPROVE', 'DECLINE'];

const SUBMIT = `mutation ($input: ApplicationSubmitInput!) {
  applicationSubmit(input: $input) { userErrors { message } }
}`;
const OLDEST_WAITING = `{
  queue(first: 1, waitingFor: REVIEW, claimed: false) {
    totalCount nodes { run { id pause { id actions } } }
  }
}`;
const RESUME = `mutation ($id: ID!, $input: RunResumeInput!) {
  runResume(id: $id, input: $input) { userErrors { message } }
}`;

interface OldestWaiting {
  queue: {
    totalCount: number;
    nodes: { run: { id: string; pause: { id: string; actions: string[] } | null } }[];
  };
}

/** Sends invented applications through the real API, as a partner would. */
export function startDemoStream({ catalog, log }: Services, url: string, keys: DemoKeys): Poller {
  async function call<Data>(key: string, query: string, variables?: object): Promise<Data> {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await response.json()) as { data: Data; errors?: Error[] };
    if (errors) throw new Error(errors[0]?.message);
    return data;
  }

  async function submitOne(): Promise<void> {
    const product = pick(await catalog.products(), Math.random);
    if (!product) return;
    const { policy } = await catalog.liveVersion(product);
    const serial = String(randomInt(100_000, 1_000_000));
    const fields = inventFields(policy.fields, serial, Math.random);
    const input = { product: product.key, fields, externalId: `DEMO-${serial}` };
    await call(keys.partner, SUBMIT, { input });
  }

  async function trimQueue(): Promise<void> {
    const { queue } = await call<OldestWaiting>(keys.reviewer, OLDEST_WAITING);
    const oldest = queue.nodes[0]?.run;
    if (!oldest?.pause || queue.totalCount <= MAX_WAITING) return;
    const action = pick(
      oldest.pause.actions.filter((it) => DECISIONS.includes(it)),
      Math.random,
    );
    const reasonCodes = action === 'DECLINE' ? ['INFORMATION_NOT_VERIFIED'] : [];
    const input = {
      pauseId: oldest.pause.id,
      action,
      reasonCodes,
      comment: 'Chosen at random by the demo.',
    };
    await call(keys.reviewer, RESUME, { id: oldest.id, input });
  }

  const stream = new Poller({
    async step() {
      await submitOne();
      await trimQueue();
      return false;
    },
    intervalMs: INTERVAL_MS,
    restMs: 0,
    onError: (err) => log.warn({ err }, 'The demo could not send an application'),
  });
  stream.wake();
  return stream;
}
