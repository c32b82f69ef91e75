import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { approvedCase, borderlineCase, declinedCase } from '../../support/cases.ts';
import { start } from '../workflows/support.ts';

const CALLERS = 4;
const RETRY_MS = 100;

/** A caller may meet a dead server, or be told to retry. Anything else is a fault. */
function mayRetry(error) {
  return error instanceof TypeError || error.message.includes('"UNAVAILABLE"');
}

/** Callers that act as careful partners and reviewers do, on either server, until stopped. */
export async function startTraffic({ servers }, random, restMs) {
  /** By `externalId`: what was acknowledged, and how it must end. */
  const acknowledged = new Map();
  /** By path: the idempotency keys with which each run called outside. */
  const calls = new Map();
  const faults = [];
  const outside = createServer(({ url, headers }, response) => {
    calls.set(url, (calls.get(url) ?? new Set()).add(headers['idempotency-key']));
    response.end('an answer');
  });
  await once(outside.listen(0, '127.0.0.1'), 'listening');
  let count = 0;
  let isStopping = false;

  async function insist(request) {
    for (;;) {
      try {
        return await request(random.pick(servers).api);
      } catch (error) {
        if (!mayRetry(error) || isStopping) throw error;
        await sleep(RETRY_MS);
      }
    }
  }

  async function submit(caseOf, outcome) {
    const externalId = `application-${count++}`;
    const rest = { externalId, idempotencyKey: externalId, waitSeconds: random.pick([0, 2]) };
    const { application } = await insist((api) => api.submit(caseOf({}, rest)));
    acknowledged.set(externalId, { id: application.id, outcome });
    return application;
  }

  const referred = [];
  async function review() {
    const id = referred.shift();
    const { run } = await insist((api) =>
      api.query(`{ run(id: "${id}") { id status pause { id } } }`),
    );
    if (run.pause) await insist((api) => api.resume(run, 'APPROVE', { waitSeconds: 0 }));
    else if (run.status !== 'COMPLETED') referred.push(id);
  }

  const acts = [
    () => submit(approvedCase, 'APPROVED'),
    () => submit(declinedCase, 'DECLINED'),
    async () => referred.push((await submit(borderlineCase, 'APPROVED')).run.id),
    () => {
      const url = () => `http://127.0.0.1:${outside.address().port}/${count++}`;
      return insist((api) => start(api, 'calls-outside', { url: url() }, { waitSeconds: 0 }));
    },
  ];

  async function call() {
    while (!isStopping) {
      const act = referred.length > 0 && random.pick([true, false]) ? review : random.pick(acts);
      await act().catch((error) => faults.push(error));
      await sleep(restMs);
    }
  }
  const callers = Array.from({ length: CALLERS }, call);
  return {
    acknowledged,
    calls,
    faults,
    async stop() {
      isStopping = true;
      await Promise.all(callers);
      outside.closeAllConnections();
      outside.close();
    },
  };
}
