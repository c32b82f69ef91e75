import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lendgraph, scratchFolder } from '../support/process.ts';
import { newDeployment, startTestServer } from '../support/server.ts';
import { signIn } from '../support/sign-in.ts';

const PUBLIC_URL = 'https://loans.example.com';
const MASTER_KEY = Buffer.alloc(32).toString('base64');

async function start(settings) {
  const server = await startTestServer({ env: { ...(await newDeployment()), ...settings } });
  onTestFinished(() => server.stop());
  return server;
}

/** Uses up the attempts of one address, and gives the status of a right password after that. */
async function statusesAfterGuessing(server, guesser, ...others) {
  const person = await server.addPerson('REVIEWER');
  const wrong = { ...person, password: 'not-the-password' };
  await Promise.all(Array.from({ length: 8 }, () => signIn(server, wrong, guesser)));
  const statuses = [];
  for (const headers of others) statuses.push((await signIn(server, person, headers)).status);
  return statuses;
}

test.each([
  [['serve'], {}, 'DATABASE_URL and MASTER_KEY must be set'],
  [['serve'], { MASTER_KEY }, ', DATABASE_URL must be set'],
  [['migrate'], { DATABASE_URL: 'postgres://127.0.0.1:1/none' }, ', MASTER_KEY must be set'],
  [['serve', '--demo'], {}, 'there is no demo'],
])('in production, %j with %j is refused before anything is written', async (args, given, why) => {
  const DATA_DIR = join(scratchFolder(), 'data');
  const env = { NODE_ENV: 'production', PORT: '0', DATA_DIR, ...given };
  expect(await lendgraph(args, env).ended).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(why),
  });
  expect(existsSync(DATA_DIR)).toBe(false);
});

test("behind a proxy the cookie is Secure, and one caller's guesses lock no other out", async () => {
  const server = await start({ PUBLIC_URL, CLIENT_ADDRESS_HEADER: 'X-Forwarded-For' });
  const from = (addresses) => ({ origin: PUBLIC_URL, 'x-forwarded-for': addresses });
  const response = await signIn(server, await server.addPerson('AUDITOR'), from('192.0.2.1'));
  expect(response.headers.getSetCookie()[0]).toMatch(/^__Secure-.*; Secure/);
  expect(
    await statusesAfterGuessing(
      server,
      from('192.0.2.7'),
      from('192.0.2.8'),
      from('2001:db8::1'),
      from('192.0.2.8, 192.0.2.7'),
      from('192.0.2.7:50123'),
    ),
  ).toEqual([200, 200, 429, 429]);
});

test('a header that the operator has not named changes no address', async () => {
  const claiming = (address) => ({ 'x-forwarded-for': address, 'fly-client-ip': address });
  expect(
    await statusesAfterGuessing(await start(), claiming('192.0.2.7'), claiming('192.0.2.8')),
  ).toEqual([429]);
});
