import { randomBytes } from 'node:crypto';
import { connect } from '@lendgraph/db';
import { expect, onTestFinished, test } from 'vitest';
import { Vault } from '../../../src/keys/vault.ts';
import { rotateMasterKey } from '../../../src/privacy/rotation.ts';
import { apiClient } from '../../support/api.ts';
import { approvedCase } from '../../support/cases.ts';
import { serve } from '../../support/process.ts';
import { startTestServer } from '../../support/server.ts';
import { answering, hanging } from './receiver.ts';
import { developmentSettings, listen } from './support.ts';

async function start(env) {
  const server = await startTestServer({ env });
  onTestFinished(() => server.stop());
  return server;
}

test('a delivery survives a killed server', async () => {
  const env = await developmentSettings();
  const doomed = await serve(env);
  const admin = apiClient(doomed.url, env.ADMIN_API_KEY);
  const hook = await listen(admin, { respond: hanging });
  const inFlight = (await admin.submit(approvedCase())).application;
  await hook.until(1);
  const justAccepted = (await admin.submit(approvedCase({}, { waitSeconds: 0 }))).application;
  doomed.child.kill('SIGKILL');
  await doomed.ended;

  const before = hook.requests.splice(0);
  hook.respond = answering(200);
  await start(env);
  const told = () => [...new Set(hook.events().map(({ data }) => data.applicationId))];
  await expect.poll(told).toEqual([inFlight.id, justAccepted.id]);
  const idAndBody = ({ headers, body }) => [headers['webhook-id'], body];
  expect(hook.requests.map(idAndBody)).toContainEqual(idAndBody(before[0]));
});

test('a stopped server hands its attempt on, and the secret outlives the master key', async () => {
  const env = await developmentSettings();
  const first = await start(env);
  const hook = await listen(first.admin, { respond: hanging });
  await first.admin.submit(approvedCase());
  await hook.until(1);
  await first.stop();

  const { db, close } = connect(env.DATABASE_URL);
  onTestFinished(close);
  const rows = await db.execute('select claim, failures from webhook_deliveries');
  expect([...rows]).toEqual([{ claim: null, failures: 0 }]);
  const vault = await Vault.open(db, Buffer.from(env.MASTER_KEY, 'base64'));
  const newKey = randomBytes(32);
  await expect.poll(() => rotateMasterKey(db, vault, newKey)).toMatchObject({ damaged: 0 });
  hook.respond = answering(200);
  await start({ ...env, MASTER_KEY: newKey.toString('base64') });
  await hook.until(2);
  expect(hook.events().map(({ type }) => type)).toEqual(Array(2).fill('application.decided'));
});
