import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startTestServer } from '../../support/server.ts';
import { signedIn, signIn } from '../../support/sign-in.ts';
import {
  allEvents,
  eventsAbout,
  inSeconds,
  mutate,
  newPerson,
  newSession,
  personalKey,
  serviceKey,
  works,
} from './support.ts';

const server = await startTestServer();
const { admin } = server;
afterAll(() => server.stop());

const faultsOf = async (...call) => (await mutate(...call)).faults;

test('a bad or repeated person is refused, with the field at fault', async () => {
  const add = (input) => faultsOf(admin, 'personAdd', { input: { role: 'AUDITOR', ...input } });
  expect(await add({ name: ' ', email: 'no-at-sign' })).toEqual(['REQUIRED name', 'INVALID email']);
  expect(await add({ name: 'a\0', email: 'a\0@example.com' })).toEqual([
    'INVALID name',
    'INVALID email',
  ]);
  const twice = [' Twin@Example.com', 'twin@example.com'].map((email) => add({ name: 'T', email }));
  expect((await Promise.all(twice)).flat()).toEqual(['CONFLICT email']);
  for (const name of ['principalDisable', 'principalEnable', 'personPasswordReset']) {
    expect(await faultsOf(admin, name, { id: 'nonsense' })).toEqual(['NOT_FOUND']);
  }
});

test('the list of people is filtered and paged', async () => {
  const add = (name, role) => newPerson(server, role, { name, withPassword: false });
  const gone = await add('Listed gone', 'REVIEWER');
  await add('Listed 100%', 'REVIEWER');
  await add('Listed auditor', 'AUDITOR');
  await serviceKey(admin, 'REVIEWER', { name: 'Listed robot' });
  await mutate(admin, 'principalDisable', { id: gone.id });
  const list = async (args) =>
    (
      await admin.query(
        `{ principals(${args}) { totalCount nodes { name } pageInfo { endCursor } } }`,
      )
    ).principals;
  const names = async (args) => (await list(args)).nodes.map(({ name }) => name);
  expect(await names('search: "LISTED", kind: PERSON, role: [REVIEWER], enabled: true')).toEqual([
    'Listed 100%',
  ]);
  expect(await names('search: "listed", enabled: false')).toEqual(['Listed gone']);
  expect(await names('search: "%"')).toEqual(['Listed 100%']);
  expect(await names(`search: "${gone.email}"`)).toEqual(['Listed gone']);
  expect(await names('search: "\\u0000"')).toEqual([]);
  const { totalCount, pageInfo } = await list('search: "listed", first: 3');
  expect(totalCount).toBe(4);
  expect(await names(`search: "listed", after: "${pageInfo.endCursor}"`)).toEqual(['Listed gone']);
});

test("disabling ends sessions, own keys and staff keys for good, and spares partners' keys", async () => {
  const leaver = await newSession(server, 'ADMIN');
  const robot = await serviceKey(leaver, 'ADMIN');
  const ended = [leaver, await personalKey(leaver), robot, await serviceKey(robot, 'REVIEWER')];
  const spared = [await serviceKey(leaver, 'PARTNER'), await serviceKey(admin, 'REVIEWER')];
  const working = () => Promise.all([...ended, ...spared].map(works));

  await mutate(admin, 'principalDisable', { id: leaver.id });
  expect(await working()).toEqual([false, false, false, false, true, true]);
  expect((await signIn(server, leaver)).status).toBe(401);
  const { principal } = await mutate(admin, 'principalEnable', { id: leaver.id });
  expect(principal.disabledAt).toBeNull();
  expect(await working()).toEqual([false, false, false, false, true, true]);
  expect(await works(await signedIn(server, leaver))).toBe(true);

  const events = await eventsAbout(server, leaver);
  expect(events.map(({ type, data }) => [type, data.reason].join(' ').trim())).toEqual([
    'principal.added',
    'session.started',
    'api_key.created',
    'principal.disabled',
    'api_key.revoked principal_disabled',
    'session.refused disabled',
    'principal.enabled',
    'session.started',
  ]);
});

test('a demoted administrator keeps no way to administer', async () => {
  const person = await newSession(server, 'ADMIN');
  const [own, robot] = [await personalKey(person), await serviceKey(person, 'ADMIN')];
  await mutate(admin, 'personRoleChange', { id: person.id, role: 'AUDITOR' });
  for (const client of [person, own]) {
    const { errors } = await client.send('{ principals { totalCount } }');
    expect(errors[0].extensions.code).toBe('FORBIDDEN');
  }
  expect(await works(robot)).toBe(false);
  expect(await eventsAbout(server, person)).toContainEqual(
    expect.objectContaining({ data: expect.objectContaining({ from: 'ADMIN', to: 'AUDITOR' }) }),
  );
});

test('the last administrator stays, even when all step down at once on two servers', async () => {
  const one = await startTestServer();
  const two = await startTestServer({ env: one.env });
  onTestFinished(() => Promise.all([one.stop(), two.stop()]));
  const { viewer } = await one.admin.query('{ viewer { id } }');
  await serviceKey(one.admin, 'ADMIN');
  expect(await faultsOf(one.admin, 'principalDisable', viewer)).toEqual(['NOT_ALLOWED']);
  const demote = (client, id) => faultsOf(client, 'personRoleChange', { id, role: 'AUDITOR' });
  expect(await demote(one.admin, viewer.id)).toEqual(['NOT_ALLOWED']);

  const admins = [{ ...one.admin, ...viewer }];
  for (const where of [two, one, two]) admins.push(await newSession(where, 'ADMIN'));
  const results = await Promise.all(
    admins.map((it, n) =>
      n < 2 ? demote(it, it.id) : faultsOf(it, 'principalDisable', { id: it.id }),
    ),
  );
  expect(results.flat()).toEqual(['NOT_ALLOWED']);
  const left = admins[results.findIndex((faults) => faults.length > 0)];
  const { principals } = await left.query(
    '{ principals(kind: PERSON, role: [ADMIN], enabled: true) { nodes { id } } }',
  );
  expect(principals.nodes).toEqual([{ id: left.id }]);
});

test('a reset replaces the password and ends the sessions', async () => {
  const person = await newSession(server, 'REVIEWER');
  const { password } = await mutate(admin, 'personPasswordReset', { id: person.id });
  expect(await works(person)).toBe(false);
  expect((await signIn(server, person)).status).toBe(401);
  expect((await signIn(server, { ...person, password })).status).toBe(200);
  const log = JSON.stringify([await allEvents(server), server.logLines]);
  expect(log).toContain('wrong_password');
  for (const secret of [password, person.password, '@example.com', admin.key, 'lg_']) {
    expect(log).not.toContain(secret);
  }
});

test('no password comes from resetting your own, or from a key that expires', async () => {
  const { viewer } = await admin.query('{ viewer { id } }');
  for (const client of [admin, await serviceKey(admin, 'ADMIN')]) {
    expect(await faultsOf(client, 'personPasswordReset', viewer)).toEqual(['NOT_ALLOWED']);
  }
  const brief = await serviceKey(admin, 'ADMIN', { expiresAt: inSeconds(3600) });
  const input = { name: 'Heir', email: 'heir@example.com', role: 'ADMIN' };
  expect(await faultsOf(brief, 'personAdd', { input })).toEqual(['NOT_ALLOWED']);
  const added = await mutate(brief, 'personAdd', { input: { ...input, withPassword: false } });
  expect(added).toMatchObject({ password: null, person: { hasPassword: false } });
  expect(await faultsOf(brief, 'personPasswordReset', { id: added.person.id })).toEqual([
    'NOT_ALLOWED',
  ]);
});

test('people change their own password, which ends their other sessions', async () => {
  const person = await newSession(server, 'AUDITOR');
  const elsewhere = await signedIn(server, person);
  const change = (currentPassword, newPassword, client = person) =>
    faultsOf(client, 'passwordChange', { input: { currentPassword, newPassword } });
  const password = 'a new long password';
  expect(await change('wrong', password)).toEqual(['INVALID currentPassword']);
  expect(await change(person.password, 'short')).toEqual(['INVALID newPassword']);
  expect(await change(person.password, person.password)).toEqual(['INVALID newPassword']);
  expect(await change('', password, await serviceKey(admin, 'ADMIN'))).toEqual(['NOT_ALLOWED']);
  expect(await change(person.password, password)).toEqual([]);
  expect([await works(person), await works(elsewhere)]).toEqual([true, false]);
  expect((await signIn(server, person)).status).toBe(401);
  expect((await signIn(server, { ...person, password })).status).toBe(200);

  await Promise.all(Array.from({ length: 7 }, () => change('wrong', password)));
  const { userErrors } = await mutate(person, 'passwordChange', {
    input: { currentPassword: password, newPassword: 'yet another password' },
  });
  expect(userErrors[0].message).toMatch(/Too many attempts/);
});
