import { afterAll, expect, test } from 'vitest';
import { apiClient } from '../support/api.ts';
import { approvedCase } from '../support/cases.ts';
import { startTestServer } from '../support/server.ts';
import { signedIn, signIn } from '../support/sign-in.ts';
import { watch } from '../support/sockets.ts';

const ELSEWHERE = 'https://elsewhere.example';
const server = await startTestServer();
afterAll(() => server.stop());

const viewerWith = (headers) => apiClient(server.url).send('{ viewer { email } }', {}, headers);

test('a password gives an httpOnly cookie that the API accepts, and no token in the body', async () => {
  const person = await server.addPerson('REVIEWER');
  const response = await signIn(server, { ...person, email: ` ${person.email.toUpperCase()} ` });
  expect(await response.json()).toEqual({});
  const [cookie] = response.headers.getSetCookie();
  expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
  const { data } = await viewerWith({ cookie: cookie.split(';')[0], origin: server.url });
  expect(data.viewer.email).toBe(person.email);
});

test('a wrong password, an unknown email and odd text get the same answer', async () => {
  const person = await server.addPerson('REVIEWER');
  for (const change of [
    { password: 'not-the-password' },
    { password: 'x'.repeat(500) },
    { email: 'nobody@example.com' },
    { email: 'a\0b@example.com' },
  ]) {
    const response = await signIn(server, { ...person, ...change });
    expect([response.status, await response.json()]).toEqual([
      401,
      { code: 'UNAUTHENTICATED', message: 'Wrong email or password.' },
    ]);
  }
  expect((await signIn(server, { email: 1 })).status).toBe(400);
});

test('wrong passwords are throttled across servers, and good ones are not', async () => {
  const second = await startTestServer({ env: server.env });
  const [person, other] = [await server.addPerson('REVIEWER'), await server.addPerson('AUDITOR')];
  const wrong = { ...person, password: 'not-the-password' };
  const burst = await Promise.all(
    Array.from({ length: 12 }, (_, n) => signIn(n % 2 ? server : second, wrong)),
  );
  await second.stop();
  expect(burst.filter(({ status }) => status === 401)).toHaveLength(8);
  const blocked = await signIn(server, person);
  expect(blocked.status).toBe(429);
  expect(Number(blocked.headers.get('retry-after'))).toBeGreaterThan(0);
  for (let n = 0; n < 10; n += 1) expect((await signIn(server, other)).status).toBe(200);
});

test("another site's page can neither sign in, nor use the cookie over HTTP or a socket", async () => {
  const person = await server.addPerson('ADMIN');
  expect((await signIn(server, person, { origin: ELSEWHERE })).status).toBe(403);
  const { cookie } = await signedIn(server, person);
  for (const origin of [ELSEWHERE, 'null', 'http://127.0.0.1:1']) {
    expect((await viewerWith({ cookie, origin })).status).toBe(401);
    const feed = watch({ url: server.url, headers: { cookie, origin } });
    expect(await feed.ended).toMatchObject({ code: 4403 });
  }
  const form = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { cookie },
    body: new URLSearchParams({ query: '{ viewer { email } }' }),
  });
  expect(form.status).toBe(401);
});

test('signing out ends the session and its subscriptions, and both ends are in the log', async () => {
  const person = await server.addPerson('REVIEWER', 'Leaving');
  const client = await signedIn(server, person);
  const feed = watch(client, { after: '0' });
  await client.submit(approvedCase());
  await feed.until(({ kind }) => kind === 'RUN_COMPLETED');
  await fetch(`${server.url}/api/auth/sign-out`, { method: 'POST', headers: client.headers });
  expect((await viewerWith(client.headers)).status).toBe(401);
  expect(JSON.stringify(await feed.ended)).toMatch(/revoked or has expired/);
  const { auditEvents } = await server.admin.query(
    '{ auditEvents(last: 2, types: ["session.started", "session.ended"]) { nodes { type actor { name } } } }',
  );
  expect(auditEvents.nodes).toEqual([
    { type: 'session.started', actor: { name: 'Leaving' } },
    { type: 'session.ended', actor: { name: 'Leaving' } },
  ]);
});

test('behind https the cookie is Secure, and the public origin is accepted', async () => {
  const PUBLIC_URL = 'https://loans.example.com';
  const proxied = await startTestServer({ env: { ...server.env, PUBLIC_URL } });
  const response = await signIn(proxied, await server.addPerson('AUDITOR'), { origin: PUBLIC_URL });
  await proxied.stop();
  expect(response.headers.getSetCookie()[0]).toMatch(/^__Secure-.*; Secure/);
});
