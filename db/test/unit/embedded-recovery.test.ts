import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { chooseAccount } from '../../src/embedded/account.ts';
import { findBinaries } from '../../src/embedded/binaries.ts';
import { readPidFile } from '../../src/embedded/pid-file.ts';
import { spawnProgram } from '../../src/embedded/programs.ts';
import {
  end,
  isRunning,
  newDataDir,
  postmasterPid,
  query,
  spawnServer,
  start,
  startServer,
  stateOf,
  until,
} from './embedded-fixtures/harness.ts';

const KEEP = 'create table kept as select 1 as n';

test('restarts the Postgres that a killed server left running', async () => {
  const dataDir = newDataDir();
  const server = await startServer(dataDir);
  const orphan = postmasterPid(dataDir);
  await query(server.url, KEEP);
  await end(server.child, 'SIGKILL');
  expect(isRunning(orphan)).toBe(true);

  const { url } = await start({ dataDir });
  expect(await query(url, 'table kept')).toEqual([{ n: 1 }]);
  expect(isRunning(orphan)).toBe(false);
});

test('recovers when both are killed, though a busy backend lives on', async () => {
  const dataDir = newDataDir();
  const server = await startServer(dataDir);
  await query(server.url, KEEP);
  const spin = 'do $$ begin for i in 1..2000000000 loop perform 1; end loop; end $$';
  const busy = query(server.url, spin).catch(() => 'cut off');
  const spinners = "select 1 from pg_stat_activity where query like 'do %'";
  await until(async () => (await query(server.url, spinners)).length > 0);
  await end(server.child, 'SIGKILL');
  process.kill(postmasterPid(dataDir), 'SIGKILL');

  const { url } = await start({ dataDir });
  expect(await query(url, 'table kept')).toEqual([{ n: 1 }]);
  expect(await busy).toBe('cut off');
});

test('reports that Postgres died, and starts again', async () => {
  const dataDir = newDataDir();
  const exit = Promise.withResolvers<string>();
  const first = await start({ dataDir, onExit: exit.resolve });
  await query(first.url, KEEP);
  process.kill(postmasterPid(dataDir), 'SIGKILL');
  expect(await exit.promise).toContain('Postgres stopped unexpectedly (signal SIGKILL)');

  const second = await start({ dataDir });
  await first.stop();
  expect(await query(second.url, 'table kept')).toEqual([{ n: 1 }]);
});

test('ignores a stale pid that is now a bystander, a zombie or cut short', async () => {
  const dataDir = newDataDir();
  const pidFile = join(dataDir, 'postgres/postmaster.pid');
  const first = await start({ dataDir });
  const stale = readFileSync(pidFile, 'utf8');
  await first.stop();
  // It runs as Postgres' user, which is when Postgres believes a pid. It never reaps its child.
  const bystander = spawn('sh', ['-c', 'sleep 600 & echo $!; exec cat'], {
    ...chooseAccount(join(dataDir, 'postgres')),
    cwd: '/',
  });
  onTestFinished(() => end(bystander, 'SIGKILL'));
  const zombie = Number(String(await once(bystander.stdout, 'data')));
  // The echo shows that the shell, which would reap, has given way to cat.
  bystander.stdin.write('\n');
  await once(bystander.stdout, 'data');
  process.kill(zombie, 'SIGKILL');
  await until(() => stateOf(zombie) === 'Z');

  const pidFiles = [bystander.pid, zombie].map((pid) => stale.replace(/^\d+/, String(pid)));
  for (const content of [...pidFiles, '']) {
    writeFileSync(pidFile, content);
    const { url, stop } = await start({ dataDir });
    expect(await query(url, 'select 1 as n')).toEqual([{ n: 1 }]);
    await stop();
  }
  expect(isRunning(Number(bystander.pid))).toBe(true);
});

test("starts on a copy of a running folder, and spares the original's Postgres", async () => {
  const [dataDir, copyDir] = [newDataDir(), newDataDir()];
  const original = await start({ dataDir });
  await query(original.url, KEEP);
  cpSync(dataDir, copyDir, { recursive: true });

  const copy = await start({ dataDir: copyDir });
  expect(await query(copy.url, 'table kept')).toEqual([{ n: 1 }]);
  expect(await query(original.url, 'table kept')).toEqual([{ n: 1 }]);
});

test.runIf(process.platform === 'linux')('spares a Postgres started by hand', async () => {
  const dataDir = newDataDir();
  const clusterDir = join(dataDir, 'postgres');
  const first = await start({ dataDir });
  await first.stop();
  const account = chooseAccount(clusterDir);
  const { child } = spawnProgram(
    { account, binDir: await findBinaries(account), logFile: join(dataDir, 'manual.log') },
    {
      program: 'postgres',
      clusterDir,
      args: ['-h', '127.0.0.1', '-k', '', '-p', new URL(first.url).port],
    },
  );
  onTestFinished(() => end(child, 'SIGINT'));
  await until(() => readPidFile(clusterDir)?.isReady);

  await expect(start({ dataDir })).rejects.toThrow('A Postgres that Lendgraph did not start');
  expect(postmasterPid(dataDir)).toBe(child.pid);
  expect(await query(first.url, 'select 1 as n')).toEqual([{ n: 1 }]);
});

test('starts afresh after a start that was killed during initdb', async () => {
  const dataDir = newDataDir();
  const drafts = () => readdirSync(dataDir).filter((name) => name.startsWith('postgres.draft-'));
  const server = spawnServer(dataDir);
  await until(
    () =>
      existsSync(dataDir) && drafts().some((name) => existsSync(join(dataDir, name, 'PG_VERSION'))),
  );
  await end(server.child, 'SIGKILL');
  expect(existsSync(join(dataDir, 'postgres'))).toBe(false);

  const { url } = await start({ dataDir });
  expect(await query(url, 'select 1 as n')).toEqual([{ n: 1 }]);
  expect(drafts()).toEqual([]);
});
