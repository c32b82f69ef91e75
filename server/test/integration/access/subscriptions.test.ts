import { afterAll, expect, test } from 'vitest';
import { approvedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { feedQuery, watch } from '../../support/sockets.ts';
import { mutate, newSession, personalKey, serviceKey } from './support.ts';

const server = await startTestServer();
const second = await startTestServer({ env: server.env });
const { admin } = server;
afterAll(() => Promise.all([server.stop(), second.stop()]));
await admin.submit(approvedCase());

const ENDED = /revoked or has expired/;

/** A subscription on the second server that has been given something, and so is open. */
async function openFeed({ key, cookie }) {
  const headers = cookie ? { cookie, origin: second.url } : {};
  const feed = watch({ url: second.url, key, headers }, { after: '0' });
  await feed.until(({ kind }) => kind === 'RUN_COMPLETED');
  return feed;
}

test('each way of losing access ends subscriptions on another server, and only those', async () => {
  const people = await Promise.all(Array.from({ length: 3 }, () => newSession(server, 'REVIEWER')));
  const keys = await Promise.all(Array.from({ length: 4 }, () => serviceKey(admin, 'AUDITOR')));
  const [disabled, moved, reset] = people;
  const [revoked, rotated, expiring, paused] = keys;
  const ownKeys = [await personalKey(disabled), await personalKey(moved)];
  const feeds = await Promise.all([...people, ...keys, ...ownKeys].map(openFeed));
  const bystander = await openFeed(admin);

  await mutate(admin, 'principalDisable', { id: disabled.id });
  await mutate(admin, 'personRoleChange', { id: moved.id, role: 'PARTNER' });
  await mutate(admin, 'personPasswordReset', { id: reset.id });
  await mutate(admin, 'apiKeyRevoke', { id: revoked.id });
  await mutate(admin, 'apiKeyRotate', { id: rotated.id });
  await mutate(admin, 'apiKeyRotate', { id: expiring.id, input: { overlapSeconds: 1 } });
  await mutate(admin, 'principalDisable', { id: paused.principal.id });
  for (const feed of feeds) expect(JSON.stringify(await feed.ended)).toMatch(ENDED);

  const { run } = (await admin.submit(approvedCase())).application;
  await bystander.until(({ runId }) => runId === run.id);
});

test('an event stream ends too', async () => {
  const { key, id } = await serviceKey(admin, 'AUDITOR');
  const response = await fetch(`${second.url}/graphql`, {
    method: 'POST',
    headers: {
      accept: 'text/event-stream',
      authorization: `Bearer ${key}`,
      'content-type': 'application/json',
    },
    body: JSON.stringify({ query: feedQuery() }),
  });
  await mutate(admin, 'apiKeyRevoke', { id });
  expect(await response.text()).toMatch(ENDED);
});
