import { afterAll, expect, test, vi } from 'vitest';
import { checkAlerts } from '../../../src/monitoring/alerts/check.ts';
import { startTestServer } from '../../support/server.ts';
import { addRuns, HOUR } from './support.ts';

const server = await startTestServer();
const other = await startTestServer({ env: server.env });
afterAll(() => Promise.all([server.stop(), other.stop()]));

/** Far ahead, so that the servers' own checks find nothing to raise or clear. */
const hour = (n) => new Date(Date.parse('2200-01-10T00:30:00Z') + n * HOUR);
const check = (n) => Promise.all([server, other].map((it) => checkAlerts(it.services.db, hour(n))));

/** The first `referred` of them are referred. Scores go round ten values. */
function runs(at, length, referred, scoreOf = (n) => 600 + 10 * (n % 10)) {
  return Array.from({ length }, (_, n) => ({
    at,
    score: String(scoreOf(n)),
    tookMs: n < referred ? undefined : 1,
  }));
}

async function alerts(args) {
  const data = await server.admin.query(`{ alerts(${args}) { totalCount nodes {
    key kind product { key } stage reason summary value baseline sample baselineSample clearedAt
  } } }`);
  expect(data.alerts.totalCount).toBe(data.alerts.nodes.length);
  return data.alerts.nodes;
}

async function eventsOf({ key }) {
  const rows = await server.services.db.execute(
    `select body from audit_events where type like 'alert.%' order by id`,
  );
  return rows.map(({ body }) => JSON.parse(body)).filter(({ data }) => data.alert === key);
}

test('a rate alert waits for its sample, is raised once, holds between its marks, and clears', async () => {
  await addRuns(server, 'fintech', runs(hour(-48), 500, 50));
  await addRuns(server, 'fintech', runs(hour(0), 199, 60));
  await check(0);
  expect(await alerts('product: "fintech"')).toEqual([]);

  await addRuns(server, 'fintech', runs(hour(0), 1, 0));
  await check(0);
  await check(0.1);
  const figures = { value: 0.3, baseline: 0.1, sample: 200, baselineSample: 500, clearedAt: null };
  const [rule, rate, ...rest] = await alerts('open: true');
  expect(rest).toEqual([]);
  expect(rate).toMatchObject({
    ...figures,
    kind: 'REVIEW_RATE',
    product: { key: 'fintech' },
    reason: null,
    summary: 'The policy referred 30.0% of 200 applications in a day, against a baseline of 10.0%.',
  });
  expect(rule).toMatchObject({ ...figures, stage: 'scoring', reason: 'BORDERLINE_SCORE' });

  // 60 of 400 is 2.3 deviations from the baseline: too few to raise an alert, too many to clear one.
  await addRuns(server, 'fintech', runs(hour(0), 200, 0));
  await check(2);
  expect(await alerts('open: true')).toHaveLength(2);

  await addRuns(server, 'fintech', runs(hour(0), 150, 0));
  await check(0.9);
  expect(await alerts('open: true')).toHaveLength(2);
  await check(3);
  await check(4);
  expect(await alerts('open: true')).toEqual([]);
  expect(await alerts('open: false, kind: REVIEW_RATE')).toEqual([
    { ...rate, clearedAt: hour(3).toISOString() },
  ]);
  expect(await eventsOf(rule)).toMatchObject([
    { type: 'alert.raised', data: { product: 'fintech', reason: 'BORDERLINE_SCORE', value: 0.3 } },
    { type: 'alert.cleared', data: { because: 'NORMAL', value: 60 / 550 } },
  ]);
});

test('a drift of scores is raised with its PSI, and clears after a week with no sample', async () => {
  await addRuns(server, 'banking', runs(hour(-48), 500, 0));
  // 5% in each of the lower five tenths and 15% in each of the upper five: 0.25 ln 3.
  const shifted = (n) => (n < 50 ? 600 : 650) + 10 * (n % 5);
  await addRuns(server, 'banking', runs(hour(0), 200, 0, shifted));
  await check(5);
  const [alert, ...rest] = await alerts('product: "banking"');
  expect(rest).toEqual([]);
  expect(alert).toMatchObject({ kind: 'SCORE_DRIFT', value: expect.closeTo(0.274653, 6) });

  await check(5 + 167);
  expect(await alerts('open: true')).toHaveLength(1);
  await check(5 + 168);
  expect(await alerts('open: true')).toEqual([]);
  expect((await eventsOf(alert)).map(({ data }) => data.because)).toEqual([undefined, 'NO_SAMPLE']);
});

test('a server checks by itself once a minute has passed', async () => {
  await addRuns(server, 'basic', runs(Date.now() - 48 * HOUR, 500, 0));
  await addRuns(server, 'basic', runs(Date.now(), 200, 100));
  const { now } = Date;
  using _ = vi.spyOn(Date, 'now').mockImplementation(() => now() + 61_000);
  await expect
    .poll(() => server.admin.query('{ alerts(product: "basic") { totalCount } }'), {
      timeout: 20_000,
    })
    .toEqual({ alerts: { totalCount: 2 } });
});
