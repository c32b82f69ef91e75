import { afterAll, expect, test } from 'vitest';
import { approvedCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import {
  inSeconds,
  keyFrom,
  mutate,
  newSession,
  personalKey,
  rowIdOf,
  serviceKey,
  works,
} from './support.ts';

const queries = [];
const server = await startTestServer({ onQuery: (text) => queries.push(text) });
const { admin } = server;
afterAll(() => server.stop());

const faultsOf = async (...call) => (await mutate(...call)).faults;
const rotate = (client, { id }, input) => keyFrom(client, 'apiKeyRotate', { id, input });
const personOf = async ({ key }) => (await server.services.apiKeys.authenticate(key)).personId;
const read = async ({ id }, fields) =>
  (await admin.query(`{ node(id: "${id}") { ... on ApiKey { ${fields} } } }`)).node;

test('a partner holds several keys, and keeps its applications through rotation and a pause', async () => {
  const { partner } = await mutate(admin, 'partnerAdd', { input: { name: 'Acme' } });
  expect(await faultsOf(admin, 'partnerAdd', { input: { name: ' acme' } })).toEqual([
    'CONFLICT name',
  ]);
  const request = { input: { serviceId: partner.id, name: 'Acme key' } };
  const addKey = () => keyFrom(admin, 'serviceKeyCreate', request);
  const [first, second] = [await addKey(), await addKey()];
  const { id } = (await first.submit(approvedCase())).application;
  const own = async (key) =>
    (await key.query('{ applications { nodes { id } } }')).applications.nodes;

  const third = await rotate(admin, first);
  expect(await works(first)).toBe(false);
  expect([await own(second), await own(third)]).toEqual([[{ id }], [{ id }]]);
  expect(
    (await third.query('{ viewer { activeKeys { id person { id } } } }')).viewer.activeKeys,
  ).toEqual([
    { id: third.id, person: null },
    { id: second.id, person: null },
  ]);

  await mutate(admin, 'principalDisable', { id: partner.id });
  expect([await works(second), await works(third)]).toEqual([false, false]);
  expect(await faultsOf(admin, 'serviceKeyCreate', request)).toEqual(['NOT_ALLOWED']);
  await mutate(admin, 'principalEnable', { id: partner.id });
  expect(await own(await addKey())).toEqual([{ id }]);
  const { apiKeys } = await admin.query(
    `{ apiKeys(principalId: "${partner.id}", status: REVOKED) { totalCount } }`,
  );
  expect(apiKeys.totalCount).toBe(3);
});

test('in an overlap both keys work, and a key is rotated only once', async () => {
  const old = await serviceKey(admin, 'PARTNER', { expiresAt: inSeconds(3600) });
  const variables = { id: old.id, input: { overlapSeconds: 86_400 } };
  const both = await Promise.all([1, 2].map(() => mutate(admin, 'apiKeyRotate', variables)));
  expect(both.flatMap(({ faults }) => faults)).toEqual(['CONFLICT']);
  const { apiKey } = both.find(({ secret }) => secret);
  expect(await works(old)).toBe(true);
  expect(await read(old, 'expiresAt replacedBy { id }')).toEqual({
    expiresAt: old.expiresAt,
    replacedBy: { id: apiKey.id },
  });
  expect(apiKey.expiresAt >= old.expiresAt).toBe(true);

  const brief = await serviceKey(admin, 'PARTNER');
  const next = await rotate(admin, brief, { overlapSeconds: 1 });
  await expect.poll(() => works(brief)).toBe(false);
  expect([await works(next), next.expiresAt]).toEqual([true, null]);
  const { apiKeys } = await admin.query('{ apiKeys(status: EXPIRED) { nodes { id status } } }');
  expect(apiKeys.nodes).toEqual([{ id: brief.id, status: 'EXPIRED' }]);
});

test('bad input changes nothing', async () => {
  const key = await serviceKey(admin, 'PARTNER');
  const expiresAt = '2001-01-01';
  expect(
    await faultsOf(admin, 'apiKeyCreate', { input: { name: '', role: 'ADMIN', expiresAt } }),
  ).toEqual(['REQUIRED name', 'INVALID expiresAt']);
  for (const overlapSeconds of [-1, 31 * 86_400]) {
    expect(
      await faultsOf(admin, 'apiKeyRotate', { id: key.id, input: { overlapSeconds, expiresAt } }),
    ).toEqual(['INVALID overlapSeconds', 'INVALID expiresAt']);
  }
  expect(
    await faultsOf(admin, 'serviceKeyCreate', { input: { serviceId: key.id, name: 'x' } }),
  ).toEqual(['NOT_FOUND serviceId']);
  expect(await works(key)).toBe(true);
  await mutate(admin, 'apiKeyRevoke', { id: key.id });
  expect(await faultsOf(admin, 'apiKeyRotate', { id: key.id })).toEqual(['CONFLICT']);
});

test("a service's key counts as whoever made or rotated that key, through any chain", async () => {
  const [ada, bo] = [await newSession(server, 'ADMIN'), await newSession(server, 'ADMIN')];
  const robot = await serviceKey(ada, 'ADMIN');
  const grandchild = await serviceKey(robot, 'REVIEWER');
  const rotated = await rotate(bo, robot, { overlapSeconds: 3600 });
  const input = { serviceId: grandchild.principal.id, name: 'Second' };
  const sibling = await keyFrom(rotated, 'serviceKeyCreate', { input });
  const keys = [robot, grandchild, await personalKey(ada), rotated, sibling];
  const expected = [ada, ada, ada, bo, bo];
  expect(await Promise.all(keys.map(personOf))).toEqual(expected.map(rowIdOf));
  expect(keys.map(({ person }) => person.id)).toEqual(expected.map(({ id }) => id));
  const { apiKeys } = await admin.query(`{ apiKeys(personId: "${bo.id}") { nodes { id } } }`);
  expect(apiKeys.nodes).toEqual([{ id: sibling.id }, { id: rotated.id }]);
});

test('only a person themselves obtains a key that acts as them', async () => {
  const person = await newSession(server, 'AUDITOR');
  const old = await personalKey(person);
  const key = await keyFrom(person, 'personalKeyRotate', { id: old.id });
  const { id } = key;
  expect([await works(old), await personOf(key)]).toEqual([false, rowIdOf(person)]);
  const { viewerKeys } = await key.query('{ viewerKeys { nodes { status } } }');
  expect(viewerKeys.nodes).toEqual([{ status: 'ACTIVE' }, { status: 'REVOKED' }]);

  const robot = await serviceKey(admin, 'ADMIN');
  const adminsOwn = (await admin.query('{ viewerKeys { nodes { id } } }')).viewerKeys.nodes[0];
  for (const [client, name, variables, fault] of [
    [admin, 'apiKeyRotate', { id }, 'NOT_ALLOWED'],
    [admin, 'serviceKeyCreate', { input: { serviceId: person.id, name: 'x' } }, 'NOT_ALLOWED'],
    [admin, 'personalKeyRotate', { id }, 'NOT_FOUND'],
    [robot, 'personalKeyCreate', { input: { name: 'x' } }, 'NOT_ALLOWED'],
    [robot, 'apiKeyRotate', adminsOwn, 'NOT_ALLOWED'],
    [person, 'personalKeyRevoke', adminsOwn, 'NOT_FOUND'],
  ]) {
    expect([name, await faultsOf(client, name, variables)]).toEqual([name, [fault]]);
  }
  const seen = await person.query(`{
    key: node(id: "${adminsOwn.id}") { id }
    other: node(id: "${robot.principal.id}") { ... on Principal { activeKeys { id } hasPassword } }
  }`);
  expect(seen).toEqual({ key: null, other: { activeKeys: null, hasPassword: null } });
  await mutate(admin, 'apiKeyRevoke', { id });
  expect(await works(key)).toBe(false);
});

test('a key makes no key that outlives it', async () => {
  const expiresAt = inSeconds(3600);
  const brief = await personalKey(admin, { expiresAt });
  const lasting = await serviceKey(admin, 'PARTNER');
  const made = [
    await serviceKey(brief, 'ADMIN'),
    await personalKey(brief),
    await keyFrom(brief, 'serviceKeyCreate', {
      input: { serviceId: lasting.principal.id, name: 'x' },
    }),
    await rotate(brief, lasting),
    await rotate(brief, brief, { overlapSeconds: 7200 }),
  ];
  expect(made.map((key) => key.expiresAt)).toEqual(Array(5).fill(expiresAt));
  const input = { name: 'x', expiresAt: inSeconds(7200) };
  expect(await faultsOf(brief, 'personalKeyCreate', { input })).toEqual(['INVALID expiresAt']);
});

test('a key that is revoked during a request makes nothing in the rest of it', async () => {
  const key = await personalKey(admin);
  const { made } = await key.query(`mutation {
    personalKeyRevoke(id: "${key.id}") { apiKey { id } }
    made: personalKeyCreate(input: { name: "Late" }) { secret userErrors { code } }
  }`);
  expect(made).toEqual({ secret: null, userErrors: [{ code: 'NOT_ALLOWED' }] });
});

test('a principal holds at most 50 active keys, and can still replace one', async () => {
  const key = await serviceKey(admin, 'PARTNER');
  const request = { input: { serviceId: key.principal.id, name: 'More' } };
  const all = await Promise.all(
    Array.from({ length: 50 }, () => faultsOf(admin, 'serviceKeyCreate', request)),
  );
  expect(all.flat()).toEqual(['NOT_ALLOWED']);
  expect(await works(await rotate(admin, key))).toBe(true);
});

test('last use is recorded without a write per request', async () => {
  const key = await serviceKey(admin, 'PARTNER');
  expect(await read(key, 'lastUsedAt')).toEqual({ lastUsedAt: null });
  queries.length = 0;
  for (let n = 0; n < 20; n += 1) await works(key);
  expect(queries.filter((text) => text.startsWith('update "api_keys"'))).toHaveLength(1);
  expect(await read(key, 'lastUsedAt')).toEqual({ lastUsedAt: expect.any(String) });
});
