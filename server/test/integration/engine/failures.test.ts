import { START, StateGraph } from '@langchain/langgraph';
import { dataKeys } from '@lendgraph/db';
import { eq, sql } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { createDatabase } from '../../support/database.ts';
import { CAUSE, chain, mark, never, openRig, State, workflowOf } from './rig.ts';

const rig = await openRig(await createDatabase());
afterAll(() => rig[Symbol.asyncDispose]());

const fail = () => {
  throw new Error('The service is down');
};

describe('a failing run', () => {
  test('is tried again after waits that double, then is FAILED with its cause', async () => {
    const limits = { retries: { maxAttempts: 4, firstDelaySeconds: 0.4 } };
    await using patient = await openRig(await createDatabase(), { limits });
    const run = await patient.run(chain({ a: mark('a'), fail }));
    expect(run).toMatchObject({ status: 'FAILED', failedAttempts: 4 });
    expect(await patient.failure(run)).toEqual({ node: 'fail', message: 'The service is down' });
    expect((await patient.story(run.id)).slice(1)).toEqual([
      ...['node.started a', 'node.finished a', 'node.started fail'],
      ...Array(3).fill('run.attempt_failed fail'),
      'run.failed fail',
    ]);
    const times = (await patient.events(run.id)).slice(-4).map(({ at }) => Date.parse(at));
    for (const [index, leastMs] of [400, 800, 1600].entries()) {
      expect(times[index + 1] - times[index]).toBeGreaterThanOrEqual(leastMs);
    }
  });

  test('can be retried, and goes on from the node that failed', async () => {
    let isDown = true;
    const { id, status } = await rig.run(
      chain({ a: mark('a'), b: () => (isDown ? fail() : { trail: ['b'] }) }),
    );
    expect(status).toBe('FAILED');
    isDown = false;
    await rig.engine.retry(id, CAUSE);
    const run = await rig.settled(id);
    expect(run).toMatchObject({ status: 'COMPLETED', failedAttempts: 0, failure: null });
    expect(await rig.trail(id)).toEqual(['a', 'b']);
    expect((await rig.engine.retry(id, CAUSE)).userErrors).toMatchObject([{ code: 'CONFLICT' }]);
  });

  test('can be cancelled, once and for good', async () => {
    const { id } = await rig.run(chain({ fail }));
    expect((await rig.engine.cancel(id, 'Withdrawn', CAUSE)).value.status).toBe('CANCELLED');
    const later = [await rig.engine.cancel(id, 'Again', CAUSE), await rig.engine.retry(id, CAUSE)];
    expect(later.map(({ userErrors }) => userErrors[0].code)).toEqual(['CONFLICT', 'CONFLICT']);
    expect((await rig.story(id)).at(-1)).toBe('run.cancelled fail');
  });

  test('is FAILED in the end when it loops for ever, though each attempt gets further', async () => {
    const builder = new StateGraph(State).addNode({ spin: () => ({}) }).addEdge(START, 'spin');
    const run = await rig.run(workflowOf(builder.addEdge('spin', 'spin')));
    expect(run.status).toBe('FAILED');
    expect((await rig.failure(run)).message).toContain('Recursion limit');
  });

  test('is FAILED when its nodes never return', async () => {
    await using hasty = await openRig(await createDatabase(), {
      limits: { segmentTimeoutMs: 300 },
    });
    const builder = new StateGraph(State).addNode({ a: mark('a'), never });
    const run = await hasty.run(workflowOf(builder.addEdge(START, 'a').addEdge(START, 'never')));
    expect(run.status).toBe('FAILED');
    expect((await hasty.failure(run)).message).toBe('No result within 300 ms');
  });
});

test('bad runs neither fail nor stall the others in their batch', async () => {
  const within = async (tx, changes) => {
    if (changes.some(({ state }) => state?.amount === 13)) await tx.execute(sql`select 1 / 0`);
  };
  await using batch = await openRig(await createDatabase(), { within, working: false });
  const gate = Promise.withResolvers();
  const good = chain({ a: mark('a') });
  const hanging = await batch.start(chain({ hang: () => gate.promise }));
  const throwing = await batch.start(chain({ fail }));
  const unstorable = await batch.start(good, { amount: 13 });
  const keyless = await batch.start(good);
  const damage = { wrapped: Buffer.alloc(93, 1) };
  await batch.db.update(dataKeys).set(damage).where(eq(dataKeys.id, keyless));
  const others = await Promise.all(Array.from({ length: 20 }, () => batch.start(good)));

  await batch.engine.startWorking();
  for (const id of others) {
    expect(await batch.settled(id)).toMatchObject({ status: 'COMPLETED', version: 2 });
  }
  for (const id of [throwing, unstorable, keyless]) {
    expect((await batch.settled(id)).status).toBe('FAILED');
  }
  expect((await batch.failure(await batch.read(unstorable))).message).toBe('division by zero');
  expect(await batch.vault.loadDataKeys(batch.db, [keyless, throwing])).toMatchObject([
    { id: throwing },
  ]);
  expect((await batch.engine.cancel(keyless, 'Lost', CAUSE)).value.status).toBe('CANCELLED');
  expect((await batch.read(hanging)).status).toBe('QUEUED');
  gate.resolve({});
  expect((await batch.settled(hanging)).status).toBe('COMPLETED');
});
