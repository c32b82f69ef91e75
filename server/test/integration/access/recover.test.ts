import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { ADMIN, startTestServer } from '../../support/server.ts';
import { signedIn, signIn } from '../../support/sign-in.ts';
import { eventsAbout, mutate, newPerson } from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());

const recover = (args, env = server.env) => lendgraph(['admin', 'recover', ...args], env).ended;

test('a throttled administrator gets back in while the server runs', async () => {
  const wrong = { email: ADMIN.ADMIN_EMAIL, password: 'not-the-password' };
  await Promise.all(Array.from({ length: 8 }, () => signIn(server, wrong)));
  expect((await signIn(server, wrong)).status).toBe(429);
  const recovery = JSON.parse((await recover(['--json'])).stdout);
  expect(recovery).toMatchObject({ email: ADMIN.ADMIN_EMAIL, created: false });
  expect((await signIn(server, recovery)).status).toBe(200);
  expect((await signIn(server, { ...wrong, password: ADMIN.ADMIN_PASSWORD })).status).toBe(401);
});

test('a disabled person is enabled and promoted, and the log says so', async () => {
  const person = await newPerson(server, 'AUDITOR', { withPassword: false });
  await mutate(server.admin, 'principalDisable', { id: person.id });
  const { stdout } = await recover(['--email', person.email.toUpperCase()]);
  expect(stdout).toMatch(/enabled again[\s\S]*now an administrator/);
  const client = await signedIn(server, { ...person, password: /Password +(\S+)/.exec(stdout)[1] });
  expect(await client.query('{ viewer { role } }')).toEqual({ viewer: { role: 'ADMIN' } });
  const event = (await eventsAbout(server, person)).find(({ type }) => type === 'admin.recovered');
  expect(event).toMatchObject({ actor: null, data: { enabled: true, promoted: true } });
});

test('an administrator is created while the server and its embedded database are stopped', async () => {
  const env = { ...ADMIN, PORT: '0', DATA_DIR: join(scratchFolder(), 'data') };
  await (await startTestServer({ env })).stop();
  const recovery = JSON.parse(
    (await recover(['--email', 'new@example.com', '--json'], env)).stdout,
  );
  expect(recovery.created).toBe(true);
  const restarted = await startTestServer({ env });
  const { status } = await signIn(restarted, recovery);
  await restarted.stop();
  expect(status).toBe(200);
});

test('a bad email or the wrong master key gives no password', async () => {
  const MASTER_KEY = Buffer.alloc(32).toString('base64');
  const results = await Promise.all([
    recover(['--email', 'nobody']),
    recover([], { ...server.env, MASTER_KEY }),
  ]);
  expect(results).toMatchObject([
    { code: 1, stdout: '', stderr: expect.stringMatching(/--email must look like/) },
    { code: 1, stdout: '', stderr: expect.stringMatching(/master.key/i) },
  ]);
});
