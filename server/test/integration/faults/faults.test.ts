// `npm run faults` is the long form, and with FAULTS=short the short one. See docs/guarantees.md.
import { Faker } from '@faker-js/faker';
import { afterAll, describe, expect, test } from 'vitest';
import { FAULT_POINTS } from '../../../src/support/fault-points.ts';
import { approvedCase } from '../../support/cases.ts';
import { start } from '../workflows/support.ts';
import { startDeployment } from './deployment.ts';
import { expectDecidedOnce, expectLogVerifies, expectNoGap, expectWorkDone } from './promises.ts';
import { startSubscriber } from './subscriber.ts';
import { startTraffic } from './traffic.ts';

const isLong = process.env.FAULTS === 'long';
const seed = Number(process.env.FAULT_SEED ?? (isLong ? Date.now() % 100_000 : 1));
const MOST_SECONDS_TO_RESUME = 30;

const faker = new Faker({ locale: [{}], seed });
const random = { pick: (items) => faker.helpers.arrayElement(items) };
const deployment = await startDeployment(isLong ? {} : { fsync: 'off' });
const { servers, network } = deployment;
const starts = servers.map(({ stdout }) => stdout);
const traffic = await startTraffic(deployment, random, isLong ? 20 : 200);
const subscribers = [0, 1].map((position) => startSubscriber(deployment, position));

afterAll(async () => {
  for (const subscriber of subscribers) subscriber.stop();
  await Promise.all([traffic.stop(), deployment.stop()]);
});

/** What must hold after any fault. Call it as the fault ends. */
async function expectRecovery(fault, since = new Date()) {
  const acknowledged = new Map(traffic.acknowledged);
  await expectWorkDone(deployment, new Date());
  await expect.poll(() => traffic.acknowledged.size).toBeGreaterThan(acknowledged.size + 1);
  if (isLong) {
    const seconds = (Date.now() - since.getTime()) / 1000;
    console.log(`${fault}: all work in hand was done after ${seconds.toFixed(1)} s`);
    expect(seconds).toBeLessThan(MOST_SECONDS_TO_RESUME);
  }
  await expectDecidedOnce(deployment, acknowledged);
  await expectLogVerifies(deployment);
  await expectNoGap(deployment, subscribers);
  expect(traffic.faults).toEqual([]);
  expect([...traffic.calls.values()].filter((keys) => keys.size !== 1)).toEqual([]);
}

async function expectToldToRetry() {
  for (const { url, api } of servers) {
    const { status, headers, errors } = await api.send('{ products { key } }');
    expect([status, headers.get('retry-after')]).toEqual([503, '1']);
    expect(errors).toEqual([
      { message: expect.stringContaining('Retry'), extensions: { code: 'UNAVAILABLE' } },
    ]);
    expect((await fetch(`${url}/readyz`)).status).toBe(503);
    expect((await fetch(`${url}/healthz`)).status).toBe(200);
  }
}

describe(`under load, on two servers, with seed ${seed}`, { timeout: 600_000 }, () => {
  let thrower = null;

  test('two servers migrate an empty database at once, and one makes the administrator', async () => {
    expect(starts.filter((text) => text.includes('first administrator'))).toHaveLength(1);
    for (const { api } of servers) {
      const { product } = await api.query(
        '{ product(key: "basic") { policyVersions { number } } }',
      );
      expect(product.policyVersions).toEqual([{ number: 1 }]);
    }
    await expectRecovery('Two migrations');
    // Its attempts take a quarter of a minute, during which the tests below go on.
    thrower = await start(
      servers[0].api,
      'calls-outside',
      { url: '', throws: true },
      { waitSeconds: 0 },
    );
    if (isLong) await expectRecovery('A run that always throws');
  });

  test('kill -9 at each fault point loses nothing and decides nothing twice', async () => {
    for (const point of faker.helpers.shuffle([...FAULT_POINTS])) {
      const victim = random.pick(servers);
      await deployment.signalAt(victim, point, 'SIGKILL', isLong ? faker.number.int(5) : 0);
      const since = new Date();
      expect((await victim.ended)[1]).toBe('SIGKILL');
      await deployment.replace(victim);
      if (isLong) await expectRecovery(`kill -9 at ${point}`, since);
    }
    if (!isLong) await expectRecovery();
  });

  test('a run that always throws ends as FAILED, and no other run does', async () => {
    const { runs } = await servers[0].api.query(
      '{ runs(status: FAILED) { nodes { id failure { message attempts } } } }',
    );
    const failure = { message: 'This run always throws', attempts: 5 };
    expect(runs.nodes).toEqual([{ id: thrower.id, failure }]);
  });

  test('a server frozen past its lease loses its work to the other, and does no harm when it thaws', async () => {
    for (const point of isLong ? FAULT_POINTS : ['run.before-commit']) {
      const victim = random.pick(servers);
      await deployment.signalAt(victim, point, 'SIGSTOP', 0);
      const since = new Date();
      // Callers of the frozen server wait for it, so the cases that they would review must too.
      await expectWorkDone(deployment, since, { mayWait: true });
      const other = servers.find((server) => server !== victim);
      expect((await other.api.submit(approvedCase())).application.decision).toBeTruthy();
      victim.child.kill('SIGCONT');
      await expectRecovery(`SIGSTOP at ${point}`, since);
    }
  });

  test('while Postgres is down callers are told to retry, and work resumes when it is back', async () => {
    await deployment.crashPostgres();
    await expectToldToRetry();
    await deployment.restartPostgres();
    await expectRecovery('A Postgres crash');
  });

  test("a listener's connection that is dropped, or goes silent, is replaced", async () => {
    await expect.poll(() => network.listeners().length).toBe(2);
    for (const { drop } of network.listeners()) drop();
    await expect.poll(() => network.listeners().length).toBe(2);
    if (isLong) await expectRecovery('A dropped listener');
    network.silence(network.listeners());
    const recovery = expectRecovery('A silent listener');
    await expect.poll(() => network.listeners().length).toBe(2);
    await recovery;
  });

  test.runIf(isLong)('when every connection goes silent, callers are told to retry', async () => {
    network.isSilent = true;
    network.silence();
    await expectToldToRetry();
    network.isSilent = false;
    await expectRecovery('A silent network');
  });

  test('SIGTERM lets a server finish what it has in hand', async () => {
    const victim = random.pick(servers);
    await deployment.signalAt(victim, 'call.before', 'SIGTERM', 0);
    const since = new Date();
    expect(await victim.ended).toEqual([0, null]);
    expect(victim.stdout).toContain('Lendgraph has stopped.');
    await deployment.replace(victim);
    await expectRecovery('SIGTERM', since);
  });
});
