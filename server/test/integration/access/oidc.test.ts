import { accounts } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../../../src/settings.ts';
import { apiClient } from '../../support/api.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';
import { signIn } from '../../support/sign-in.ts';
import { browser, startProvider } from './provider.ts';
import { eventsAbout, mutate, newPerson, rowIdOf } from './support.ts';

const provider = await startProvider();
const deployment = await newDeployment();
// The provider is still down here.
const server = await startTestServer({
  env: { ...deployment, ...provider.env, OIDC_NAME: 'Acme ID' },
});
provider.serve(server.url);
afterAll(() => Promise.all([server.stop(), provider.stop()]));

const member = (role = 'REVIEWER') => newPerson(server, role, { withPassword: false });
const claimsOf = ({ id, email }) => ({ sub: id, email, email_verified: true });
const startAt = ({ url }) => browser(null).visit(`${url}/api/auth/oidc/start`);
const failure = (code) => ({ location: `/sign-in?error=${code}`, viewer: null });

async function finish(visitor, callback) {
  const location = await visitor.visit(callback);
  const client = apiClient(server.url, null, { cookie: visitor.cookie(), origin: server.url });
  const { data } = await client.send('{ viewer { id name role } }');
  return { location, viewer: data?.viewer ?? null };
}

async function signInWith(claims, next) {
  const visitor = browser(claims);
  return finish(visitor, await visitor.authorize(server, next));
}

async function otherServer(env) {
  const other = await startTestServer({ env: { ...deployment, ...env } });
  onTestFinished(() => other.stop());
  return other;
}

test('a provider that is down stops neither the start nor passwords, and is used once it is up', async () => {
  const { answer } = provider;
  onTestFinished(() => Object.assign(provider, { answer }));
  provider.answer = (request) => request.socket.destroy();
  expect(await startAt(server)).toBe('/sign-in?error=PROVIDER_UNAVAILABLE');
  const asked = Promise.withResolvers();
  provider.answer = (request) => asked.resolve(request);
  const waiting = startAt(server);
  const unanswered = await asked.promise;
  expect((await signIn(server, await newPerson(server, 'AUDITOR'))).status).toBe(200);
  unanswered.socket.destroy();
  expect(await waiting).toBe('/sign-in?error=PROVIDER_UNAVAILABLE');

  provider.answer = answer;
  expect(Object.fromEntries(new URL(await startAt(server)).searchParams)).toMatchObject({
    response_type: 'code',
    code_challenge_method: 'S256',
    state: expect.any(String),
    nonce: expect.any(String),
  });
});

test('an added person signs in, and neither role, name nor tokens are taken from the provider', async () => {
  const person = await member();
  const claims = {
    ...claimsOf(person),
    email: person.email.toUpperCase(),
    role: 'ADMIN',
    name: 'Other',
  };
  const viewer = { id: person.id, name: 'Ada', role: 'REVIEWER' };
  for (const next of ['/runs?status=WAITING&q=a%20b', '/']) {
    expect(await signInWith(claims, next)).toEqual({ location: next, viewer });
  }
  const events = await eventsAbout(server, person);
  expect(events.at(-1)).toMatchObject({ type: 'session.started', data: { method: 'oidc' } });
  const stored = await server.services.db
    .select()
    .from(accounts)
    .where(eq(accounts.userId, rowIdOf(person)));
  expect(stored).toMatchObject([{ accessToken: null, idToken: null, refreshToken: null }]);
});

test('strangers, unverified emails and disabled people stay out, however they came in before', async () => {
  const person = await member();
  const claims = claimsOf(person);
  expect((await signInWith(claims)).viewer.id).toBe(person.id);
  expect(await signInWith({ ...claims, email: 'stranger@example.com' })).toEqual(
    failure('NO_ACCESS'),
  );
  for (const change of [
    { email_verified: false },
    { email_verified: undefined },
    { email: undefined },
  ]) {
    expect(await signInWith({ ...claims, ...change })).toEqual(failure('EMAIL_NOT_VERIFIED'));
  }
  await mutate(server.admin, 'principalDisable', { id: person.id });
  expect(await signInWith(claims)).toEqual(failure('NO_ACCESS'));

  const refusals = (await eventsAbout(server, person)).filter(
    ({ type }) => type === 'session.refused',
  );
  expect(refusals.map(({ data }) => data.reason)).toEqual([
    'email_not_verified',
    'email_not_verified',
    'disabled',
  ]);
  const { principals } = await server.admin.query(
    '{ principals(search: "stranger") { totalCount } }',
  );
  expect(principals.totalCount).toBe(0);
  expect(server.logLines.join()).not.toContain('@example.com');
});

test("the match is by today's email, in ASCII", async () => {
  const [before, after] = [
    await member(),
    await newPerson(server, 'AUDITOR', { email: 'kim@example.com' }),
  ];
  await signInWith(claimsOf(before));
  expect((await signInWith({ ...claimsOf(before), email: after.email })).viewer.id).toBe(after.id);
  // The Kelvin sign is a k in lower case.
  expect(await signInWith({ ...claimsOf(after), email: '\u212Aim@example.com' })).toEqual(
    failure('NO_ACCESS'),
  );
});

test('a callback counts once, and only in the browser that started it', async () => {
  const visitor = browser(claimsOf(await member()));
  const callback = await visitor.authorize(server);
  expect(await finish(browser(null), callback)).toEqual(failure('EXPIRED'));
  expect(await finish(browser(null), `${server.url}${callback.pathname}`)).toEqual(
    failure('EXPIRED'),
  );
  const other = browser(claimsOf(await member()));
  const swapped = await other.authorize(server);
  swapped.searchParams.set('code', callback.searchParams.get('code'));
  expect(await finish(other, swapped)).toEqual(failure('FAILED'));
  expect((await finish(visitor, callback)).location).toBe('/');
  expect(await visitor.visit(callback)).toBe('/sign-in?error=EXPIRED');
  expect(await signInWith(null)).toEqual(failure('PROVIDER_DENIED'));
});

test('`next` never leads to another site', async () => {
  const claims = claimsOf(await member());
  const site = 'elsewhere.example';
  for (const next of [
    `https://${site}`,
    `//${site}`,
    `/\\${site}`,
    `/.//${site}`,
    `/\t/${site}`,
    `/${'x'.repeat(2000)}`,
  ]) {
    expect(await signInWith(claims, next)).toMatchObject({
      location: '/',
      viewer: { name: 'Ada' },
    });
  }
});

test('one server finishes a sign-in that another started', async () => {
  const second = await otherServer({ ...provider.env, PUBLIC_URL: server.url });
  const visitor = browser(claimsOf(await member()));
  const { pathname, search } = await visitor.authorize(server, '/queue');
  expect(await finish(visitor, `${second.url}${pathname}${search}`)).toMatchObject({
    location: '/queue',
    viewer: { name: 'Ada' },
  });
});

test("a wrong client secret is named in the server's log", async () => {
  const wrong = await otherServer({
    ...provider.env,
    PUBLIC_URL: server.url,
    OIDC_CLIENT_SECRET: 'not-the-secret',
  });
  const visitor = browser(claimsOf(await member()));
  const { pathname, search } = await visitor.authorize(server);
  expect(await finish(visitor, `${wrong.url}${pathname}${search}`)).toEqual(failure('FAILED'));
  expect(wrong.logLines.join()).toContain('invalid_client');
});

test('the console is told whether there is a provider, and half of its settings stop the start', async () => {
  const plain = await otherServer({});
  const oidcOf = async ({ url }) => (await (await fetch(`${url}/api/console`)).json()).oidc;
  expect([await oidcOf(server), await oidcOf(plain)]).toEqual([{ name: 'Acme ID' }, null]);
  expect(await startAt(plain)).toBe('/sign-in?error=NOT_CONFIGURED');
  expect(() => readSettings({ ...provider.env, OIDC_CLIENT_SECRET: '' })).toThrow(
    'OIDC_CLIENT_SECRET must be set for sign-in through OIDC, as OIDC_ISSUER is',
  );
});
