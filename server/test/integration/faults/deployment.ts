import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { connect } from '@lendgraph/db';
import { startEmbeddedPostgres } from '@lendgraph/db/embedded';
import { sql } from 'drizzle-orm';
import { apiClient } from '../../support/api.ts';
import { MAIN } from '../../support/process.ts';
import { ADMIN } from '../../support/server.ts';
import { startNetwork } from './network.ts';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));

async function startProcess(env) {
  const child = fork(MAIN, ['serve'], {
    env,
    execArgv: ['--import', here('trigger.ts')],
    silent: true,
  });
  const server = { child, stdout: '', stderr: '', ended: once(child, 'close') };
  child.stderr.on('data', (text) => {
    server.stderr += text;
    if (process.env.TEST_LOG) console.error(`${child.pid} ${text}`);
  });
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      server.stdout += text;
      const found = /ready at (\S+)\n/.exec(server.stdout);
      if (found) resolve(found[1]);
    });
    server.ended.then(() => reject(new Error(`The server ended: ${server.stderr}`)));
  });
  return Object.assign(server, { url, api: apiClient(url, ADMIN.ADMIN_API_KEY) });
}

/** A Postgres of its own, and two servers that start together while it is empty. */
export async function startDeployment(settings) {
  const dataDir = mkdtempSync(join(tmpdir(), 'lendgraph-faults-'));
  let postgres = await startEmbeddedPostgres({ dataDir, settings });
  let direct = connect(postgres.url);
  const network = await startNetwork(Number(new URL(postgres.url).port));
  const env = {
    ...ADMIN,
    PORT: '0',
    DATABASE_URL: Object.assign(new URL(postgres.url), { port: network.nearPort }).href,
    MASTER_KEY: randomBytes(32).toString('base64'),
    WORKFLOWS: here('workflow.ts'),
  };
  const servers = await Promise.all([startProcess(env), startProcess(env)]);
  return {
    env,
    network,
    servers,
    get db() {
      return direct.db;
    },
    /** Resolves once the server has signalled itself, the `skip + 1`th time it passes the point. */
    async signalAt({ child, ended }, point, signal, skip) {
      child.send({ point, signal, skip });
      await Promise.race([once(child, 'message'), ended]);
    },
    async replace(server) {
      await server.ended;
      servers[servers.indexOf(server)] = await startProcess(env);
    },
    async crashPostgres() {
      const children = await direct.db.execute(sql`select pid from pg_stat_activity`);
      const pidFile = readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8');
      const pids = [Number.parseInt(pidFile, 10), ...children.map((row) => row.pid)];
      // Zero and below would name whole groups of processes.
      for (const pid of pids.filter((each) => each > 1)) {
        try {
          process.kill(pid, 'SIGKILL');
        } catch {
          // It has seen its parent die.
        }
      }
      await Promise.all([direct.close(), postgres.stop()]);
    },
    async restartPostgres() {
      postgres = await startEmbeddedPostgres({ dataDir, settings });
      direct = connect(postgres.url);
      network.port = Number(new URL(postgres.url).port);
    },
    async stop() {
      for (const { child } of servers) child.kill('SIGKILL');
      network.close();
      await direct.close();
      await postgres.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
