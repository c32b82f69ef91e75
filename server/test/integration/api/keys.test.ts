import { afterAll, expect, test } from 'vitest';
import { apiClient } from '../../support/api.ts';
import { approvedCase, borderlineCase } from '../../support/cases.ts';
import { startTestServer } from '../../support/server.ts';
import { watch } from '../../support/sockets.ts';

const server = await startTestServer();
const { admin } = server;
afterAll(() => server.stop());

test.each([null, 'not-a-key'])('the key %s opens neither HTTP nor a socket', async (key) => {
  const stranger = apiClient(server.url, key);
  for (const query of ['{ products { key } }', '{ __schema { types { name } } }']) {
    const { status, data, errors } = await stranger.send(query);
    expect([status, data, errors[0].extensions.code]).toEqual([401, undefined, 'UNAUTHENTICATED']);
  }
  expect(await watch(stranger).ended).toMatchObject({ code: 4403 });
});

test("to a partner, another's application does not exist by any path", async () => {
  const [owner, other] = [await server.as('PARTNER'), await server.as('PARTNER')];
  const feed = watch(other, { after: '0' });
  const { id, run } = (await owner.submit(borderlineCase())).application;
  const everyPath = `{
    application(id: "${id}") { id } run(id: "${run.id}") { id }
    a: node(id: "${id}") { id } b: node(id: "${run.id}") { id }
    applications { totalCount nodes { id } } runs { totalCount nodes { id } }
  }`;
  const none = { totalCount: 0, nodes: [] };
  const nothing = {
    application: null,
    run: null,
    a: null,
    b: null,
    applications: none,
    runs: none,
  };
  expect(await other.query(everyPath)).toEqual(nothing);
  expect(await owner.query(everyPath)).toMatchObject({ a: { id }, runs: { totalCount: 1 } });
  expect(await watch(other, { runId: run.id }).ended).toMatchObject([
    { message: 'There is no run with this id.' },
  ]);
  const own = (await other.submit(approvedCase())).application.run;
  await feed.until(({ kind }) => kind === 'RUN_COMPLETED');
  expect(new Set(feed.seen.map(({ runId }) => runId))).toEqual(new Set([own.id]));
});

test('other staff see identifying fields only by a reveal, which is recorded', async () => {
  const partner = await server.as('PARTNER');
  const { id, fields } = (await partner.submit(approvedCase({ fullName: 'Test Name' })))
    .application;
  expect(fields.fullName).toBe('Test Name');
  const seen = await admin.query(`{ application(id: "${id}") { fields } }`);
  expect(Object.keys(seen.application.fields)).not.toContain('fullName');
  const { applicationReveal } = await admin.query(
    `mutation { applicationReveal(id: "${id}") { fields } }`,
  );
  expect(applicationReveal.fields).toEqual({ applicantId: 'applicant-1', fullName: 'Test Name' });
  const { auditEvents } = await admin.query(
    `{ auditEvents(last: 1, applicationId: "${id}") { nodes { type } } }`,
  );
  expect(auditEvents.nodes).toEqual([{ type: 'application.revealed' }]);
});

test('a revoked key stops working, and its subscription on another server ends', async () => {
  const second = await startTestServer({ env: server.env });
  const partner = await server.as('PARTNER');
  const feed = watch({ url: second.url, key: partner.key }, { after: '0' });
  await partner.submit(approvedCase());
  await feed.until(({ kind }) => kind === 'RUN_COMPLETED');
  await admin.query(`mutation { apiKeyRevoke(id: "${partner.keyId}") { userErrors { code } } }`);
  expect((await partner.send('{ viewer { id } }')).status).toBe(401);
  expect(JSON.stringify(await feed.ended)).toMatch(/has been revoked/);
  await second.stop();
});
