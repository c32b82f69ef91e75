import { expect, onTestFinished, test } from 'vitest';
import { approvedCase, borderlineCase } from '../support/cases.ts';
import { readMetrics } from '../support/metrics.ts';
import { startTestServer } from '../support/server.ts';

async function start(options) {
  const server = await startTestServer(options);
  onTestFinished(() => server.stop());
  return server;
}

test('an api server queues, a worker decides, and the metrics of each say so', async () => {
  const api = await start({ role: 'api' });
  const { application } = await api.admin.submit(approvedCase({}, { waitSeconds: 1 }));
  expect(application).toMatchObject({ decision: null, run: { status: 'QUEUED' } });
  const queued = await readMetrics(api);
  expect(queued['lendgraph_queue_depth{lane="quick"}']).toBe(1);
  expect(queued['lendgraph_queue_age_seconds{lane="quick"}']).toBeGreaterThan(0);

  const worker = await start({ env: api.env, role: 'worker' });
  const { run } = (await api.admin.submit(borderlineCase())).application;
  await api.admin.resume(run, 'APPROVE');
  await expect
    .poll(() => readMetrics(worker))
    .toMatchObject({
      'lendgraph_decisions_total{outcome="APPROVED",by="policy"}': 1,
      'lendgraph_decisions_total{outcome="APPROVED",by="person"}': 1,
      'lendgraph_node_duration_seconds_count{workflow="underwriting",node="screening"}': 2,
      'lendgraph_queue_depth{lane="quick"}': 0,
      lendgraph_sealer_lag_events: 0,
      lendgraph_sealer_lag_seconds: 0,
    });
  expect(Object.keys(await readMetrics(api)).join()).not.toContain('decisions_total');

  expect((await fetch(`${worker.url}/readyz`)).status).toBe(200);
  expect(await worker.admin.send('{ products { key } }')).toMatchObject({
    status: 404,
    message: expect.stringContaining('This server is a worker'),
  });
  const partner = await api.as('PARTNER');
  for (const { url } of [api, worker]) {
    expect((await fetch(`${url}/metrics`)).status).toBe(401);
    const headers = { authorization: `Bearer ${partner.key}` };
    expect((await fetch(`${url}/metrics`, { headers })).status).toBe(403);
  }
});
