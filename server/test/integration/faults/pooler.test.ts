import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../support/process.ts';
import { newDeployment, startTestServer } from '../../support/server.ts';

const PATH = `${process.env.PATH}:/usr/sbin`;
const isInstalled = !spawnSync('pgbouncer', ['--version'], { env: { PATH } }).error;

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The address of a PgBouncer in transaction mode, in front of this database. */
async function startPgBouncer(databaseUrl, setting) {
  const url = new URL(databaseUrl);
  const port = await freePort();
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const lines = [
    '[databases]',
    `* = host=127.0.0.1 port=${url.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'pool_mode = transaction',
    'auth_type = scram-sha-256',
    `auth_file = ${join(folder, 'users')}`,
    setting,
  ];
  writeFileSync(join(folder, 'users'), `"${url.username}" "${url.password}"\n`, { mode: 0o644 });
  writeFileSync(join(folder, 'ini'), lines.join('\n'), { mode: 0o644 });
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ['-u', 'nobody'] : [];
  const child = spawn('pgbouncer', [...user, join(folder, 'ini')], { env: { PATH } });
  onTestFinished(() => child.kill('SIGKILL'));
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  await expect.poll(() => log).toContain('process up');
  return Object.assign(url, { port }).href;
}

test.runIf(isInstalled).each([
  ['as it comes', ''],
  ['set to ignore time limits', 'ignore_startup_parameters = idle_in_transaction_session_timeout'],
])('behind PgBouncer %s, a server refuses to start and names the setting', async (_, setting) => {
  const env = await newDeployment();
  env.DATABASE_URL = await startPgBouncer(env.DATABASE_URL, setting);
  await expect(startTestServer({ env })).rejects.toThrow(
    "Set DATABASE_URL to Postgres' direct address",
  );
});
