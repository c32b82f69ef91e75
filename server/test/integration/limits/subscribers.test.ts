import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { approvedCase } from '../../support/cases.ts';
import { readMetrics } from '../../support/metrics.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { feedQuery, watch } from '../../support/sockets.ts';

const env = { ...(await newDeployment()), SUBSCRIPTIONS_PER_CALLER: '500' };
const server = await startTestServer({ env });
const impatient = await startTestServer({ env, stallMs: 500 });
const { admin } = server;
afterAll(() => Promise.all([server.stop(), impatient.stop()]));

async function openOn(which) {
  const metrics = await readMetrics(which);
  return [metrics.lendgraph_open_sockets, metrics.lendgraph_open_subscriptions];
}

async function openSocket({ url }, payloads) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const send = (message) => socket.send(JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'connection_init', payload: { authorization: `Bearer ${admin.key}` } });
  await once(socket, 'message');
  for (const [id, payload] of payloads.entries())
    send({ type: 'subscribe', id: `s${id}`, payload });
  return socket;
}

async function openStream({ url }, payload) {
  const headers = {
    accept: 'text/event-stream',
    'content-type': 'application/json',
    authorization: `Bearer ${admin.key}`,
  };
  const sent = request(`${url}/graphql`, { method: 'POST', headers, agent: false });
  const [response] = await once(sent.end(JSON.stringify(payload)), 'response');
  return response.on('error', () => {});
}

test('a caller may have 500 subscriptions here, and abandoning them leaves nothing behind', async () => {
  const payload = { query: feedQuery() };
  const many = (count, open) => Promise.all(Array.from({ length: count }, open));
  const sockets = await many(100, () => openSocket(server, Array(4).fill(payload)));
  const streams = await many(100, () => openStream(server, payload));
  await expect.poll(() => openOn(server)).toEqual([100, 500]);

  expect(await watch(admin).ended).toMatchObject([{ extensions: { code: 'TOO_MANY_REQUESTS' } }]);

  for (const socket of sockets) socket.terminate();
  for (const stream of streams) stream.destroy();
  await expect.poll(() => openOn(server)).toEqual([0, 0]);
  const again = await openSocket(server, Array(500).fill(payload));
  await expect.poll(() => openOn(server)).toEqual([1, 500]);
  again.terminate();
  await expect.poll(() => openOn(server)).toEqual([0, 0]);
});

test('a socket that stops reading is closed, and its cursor brings all the rest', async () => {
  await admin.submit(approvedCase());
  const socket = await openSocket(impatient, [{ query: feedQuery(), variables: { after: '0' } }]);
  const [first] = await once(socket, 'message');
  socket.pause();
  const { cursor } = JSON.parse(first).payload.data.transitions;
  await expect.poll(() => openOn(impatient)).toEqual([0, 0]);
  socket.terminate();

  const { run } = (await admin.submit(approvedCase())).application;
  const [all, rest] = [watch(admin, { after: '0' }), watch(admin, { after: cursor })];
  const isLast = ({ runId, kind }) => runId === run.id && kind === 'RUN_COMPLETED';
  await Promise.all([all.until(isLast), rest.until(isLast)]);
  expect(rest.seen).toEqual(all.seen.slice(1));
});

test('an event stream that stops reading is closed', async () => {
  await Promise.all(Array.from({ length: 8 }, () => admin.submit(approvedCase())));
  // Half a megabyte an event, so that the system's buffers soon fill.
  const query = feedQuery(`${'a'.repeat(500_000)}: cursor`);
  const stream = await openStream(impatient, { query, variables: { after: '0' } });
  expect(stream.statusCode).toBe(200);
  await expect.poll(() => openOn(impatient)).toEqual([0, 0]);
  const read = await stream.toArray().catch((error) => error);
  expect(read.code).toBe('ECONNRESET');
});
