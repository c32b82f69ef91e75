import { afterAll, beforeAll, expect, test } from 'vitest';
import { readTraffic } from '../../src/runs/traffic.ts';
import { approvedCase, borderlineCase, declinedCase, heldCase } from '../support/cases.ts';
import { startTestServer } from '../support/server.ts';

const server = await startTestServer();
const partner = await server.as('PARTNER');

async function trafficFor(client) {
  const { product, latestCursor } = await client.query(`{
    latestCursor
    product(key: "fintech") {
      traffic { cursor since started edges { from to count } recent { node at count } }
    }
  }`);
  const { edges } = product.traffic;
  const counts = Object.fromEntries(edges.map((it) => [`${it.from} ${it.to}`, it.count]));
  return { ...product.traffic, counts, latestCursor };
}

beforeAll(async () => {
  for (const input of [heldCase(), approvedCase(), approvedCase(), borderlineCase()]) {
    await server.admin.submit(input);
  }
  await partner.submit(declinedCase());
  await server.services.auditLog.catchUp();
});
afterAll(() => server.stop());

test("counts one product's steps, up to its cursor", async () => {
  const traffic = await trafficFor(server.admin);
  expect(traffic.started).toBe(4);
  expect(traffic.cursor).toBe(traffic.latestCursor);
  expect(traffic.counts).toEqual({
    'compliance scoring': 4,
    'scoring approve': 2,
    'scoring explain-case': 1,
    'explain-case review': 1,
    'screening compliance': 4,
    'scoring decline': 1,
    'approve __end__': 2,
    'decline __end__': 1,
  });
  const approvals = traffic.recent.filter(({ node }) => node === 'approve');
  expect(approvals.reduce((sum, { count }) => sum + count, 0)).toBe(2);
  expect(Date.parse(approvals[0].at) % 10_000).toBe(0);
});

test("counts only a partner's own runs for it", async () => {
  const { started, counts } = await trafficFor(partner);
  expect(started).toBe(1);
  expect(counts).toEqual({
    'screening compliance': 1,
    'compliance scoring': 1,
    'scoring decline': 1,
    'decline __end__': 1,
  });
});

test('leaves out what lies before the stretch that it counts', async () => {
  const { db, catalog } = server.services;
  const { id } = await catalog.productByKey('fintech');
  const whole = await readTraffic(db, { productId: id });
  const lastRun = await readTraffic(db, { productId: id }, 11);
  expect(lastRun.started).toBe(1);
  expect(lastRun.since > whole.since).toBe(true);
});
