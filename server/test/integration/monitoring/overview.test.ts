import { afterAll, expect, test } from 'vitest';
import { startTestServer } from '../../support/server.ts';
import { publishFintech } from '../desk/support.ts';
import { addRuns, HOUR, overview } from './support.ts';

const queries = [];
const server = await startTestServer({ onQuery: (text) => queries.push(text) });
const { admin } = server;
afterAll(() => server.stop());

const at = (time, country, channel) => ({
  at: `2020-03-${time}Z`,
  fields: { country, channel },
  tookMs: 5,
});
await addRuns(server, 'fintech', [
  at('01T21:59:59.999', 'KE', 'web'),
  at('01T22:00:00', 'KE', 'web'),
  at('02T00:00:00', 'UG', 'web'),
  at('02T23:59:59.999', 'KE', 'app'),
]);
await publishFintech(server, 'fintech', 'dueIn: 1 hour, claimFor: 1 hour, informationDueIn: 1 day');
await addRuns(server, 'fintech', [at('04T01:30:00', 'KE', 'web'), at('04T02:00:00', 'KE', 'web')]);
await addRuns(server, 'basic', [at('02T12:00:00')]);

const PERIOD = 'from: "2020-03-01T22:10:00Z", before: "2020-03-04T01:10:00Z"';
const COUNT = 'volume { submitted }';
const counts = (groups) => groups.map(({ volume }) => volume.submitted);
const near = (ms) => expect.toSatisfy((found) => Math.abs(found / ms - 1) < 0.05);

test('a period is widened to whole hours, and its hours and days add up to its total', async () => {
  const found = await overview(
    admin,
    `from before total { ${COUNT} } days: series(interval: DAY) { start ${COUNT} }
     hours: series(interval: HOUR) { ${COUNT} }`,
    PERIOD,
  );
  expect([found.from, found.before]).toEqual([
    '2020-03-01T22:00:00.000Z',
    '2020-03-04T02:00:00.000Z',
  ]);
  expect(found.total.volume.submitted).toBe(5);
  expect(found.days[0].start).toBe('2020-03-01T00:00:00.000Z');
  expect(counts(found.days)).toEqual([1, 3, 0, 1]);
  expect(found.hours).toHaveLength(52);
  expect(counts(found.hours).flatMap((count, hour) => (count ? [hour] : []))).toEqual([
    0, 2, 14, 25, 51,
  ]);
});

test('every dimension groups and filters', async () => {
  const { versions, daily } = await overview(
    admin,
    `versions: groups(by: [PRODUCT, POLICY_VERSION]) { product { key } policyVersion { id number } ${COUNT} }
     daily: groups(by: [CHANNEL], interval: DAY) { start channel ${COUNT} }`,
    `${PERIOD}, product: "fintech"`,
  );
  expect(versions).toMatchObject([
    { product: { key: 'fintech' }, policyVersion: { number: 1 }, volume: { submitted: 3 } },
    { product: { key: 'fintech' }, policyVersion: { number: 2 }, volume: { submitted: 1 } },
  ]);
  expect(daily.map(({ start, channel }) => `${start.slice(8, 10)} ${channel}`)).toEqual([
    '01 web',
    '02 app',
    '02 web',
    '04 web',
  ]);
  const countOf = async (filter) =>
    (await overview(admin, `total { ${COUNT} }`, `${PERIOD}, ${filter}`)).total.volume.submitted;
  expect(await countOf(`policyVersion: "${versions[0].policyVersion.id}"`)).toBe(3);
  expect(await countOf('jurisdiction: "ke", channel: "WEB"')).toBe(2);
  expect(await countOf('channel: ""')).toBe(1);
  expect(await countOf('channel: "\\u0000x"')).toBe(0);
});

test('a measure costs one query, however many groups there are', async () => {
  queries.length = 0;
  await overview(
    admin,
    `series(interval: HOUR) { ${COUNT} rules { fired } nodes { node } }`,
    PERIOD,
  );
  expect(queries.filter((text) => text.includes('from "monitoring_counts"'))).toHaveLength(3);
});

test('times to decision and latencies come as percentiles', async () => {
  const runs = Array.from({ length: 100 }, (_, n) => ({
    at: '2020-05-01T10:00:00Z',
    tookMs: (n + 1) * 1000,
    nodeMs: (n + 1) / 10,
  }));
  await addRuns(server, 'banking', runs);
  const times = '{ count medianMs p90Ms p99Ms }';
  const { total } = await overview(
    admin,
    `total { timeToDecision ${times} nodes { node latency ${times} } }`,
    'from: "2020-05-01", before: "2020-05-02"',
  );
  expect(total).toEqual({
    timeToDecision: {
      count: 100,
      medianMs: near(50_000),
      p90Ms: near(90_000),
      p99Ms: near(99_000),
    },
    nodes: [
      {
        node: 'scoring',
        latency: { count: 100, medianMs: near(5), p90Ms: near(9), p99Ms: near(9.9) },
      },
    ],
  });
});

test('the queue holds cases from before the period too, with their ages', async () => {
  const minute = Math.floor(Date.now() / 60_000) * 60_000;
  await addRuns(
    server,
    'healthcare',
    [10, 50, 1000].map((hours) => ({ at: minute - hours * HOUR })),
  );
  const selection =
    'queue { waiting oldestSince age { medianMs p99Ms } } total { queue { waiting } }';
  expect(await overview(admin, selection)).toEqual({
    queue: {
      waiting: 3,
      oldestSince: new Date(minute - 1000 * HOUR).toISOString(),
      age: { medianMs: near(50 * HOUR), p99Ms: near(1000 * HOUR) },
    },
    total: { queue: { waiting: 2 } },
  });
});

test("channels after a product's thirtieth are counted together", async () => {
  const from = (channel) => ({ at: '2020-06-01T00:00:00Z', fields: { channel }, tookMs: 1 });
  await addRuns(
    server,
    'wealth-loan',
    Array.from({ length: 34 }, (_, n) => from(`c${n}`)),
  );
  await addRuns(server, 'wealth-loan', [from('late'), from('c0')]);
  const { groups, channels } = await overview(
    admin,
    `channels groups(by: [CHANNEL]) { channel ${COUNT} }`,
    'product: "wealth-loan", from: "2020-06-01"',
  );
  expect(channels).toHaveLength(31);
  expect(groups.slice(0, 2)).toEqual([
    { channel: '(other)', volume: { submitted: 5 } },
    { channel: 'c0', volume: { submitted: 2 } },
  ]);
});

test.each([
  ['overview(product: "fintek") { from }', /no product with this key.*fintech/],
  ['alerts(product: "") { totalCount }', /no product with this key/],
  ['overview(policyVersion: "1") { from }', /no policy version/],
  ['overview(from: "2020-02-02", before: "2020-02-01") { from }', /earlier than `before`/],
  ['overview(from: "9000-01-01") { from }', /earlier than now/],
  ['overview(from: "2020-01-01") { series(interval: HOUR) { start } }', /1000 at most/],
])('%s is refused with the cause', async (field, message) => {
  const { errors } = await admin.send(`{ ${field} }`);
  expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  expect(errors[0].message).toMatch(message);
});

test('the widest period can be asked for', async () => {
  const args = 'product: "basic", from: "0001-01-01", before: "9999-12-31T23:59:59Z"';
  expect((await overview(admin, `total { ${COUNT} }`, args)).total.volume.submitted).toBe(1);
});

test('an auditor may look, and a partner may not', async () => {
  const [auditor, partner] = [await server.as('AUDITOR'), await server.as('PARTNER')];
  for (const query of ['{ overview { from } }', '{ alerts { totalCount } }']) {
    expect((await auditor.send(query)).errors).toBeUndefined();
    expect((await partner.send(query)).errors[0].extensions.code).toBe('FORBIDDEN');
  }
});
