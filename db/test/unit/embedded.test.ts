import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EmbeddedPostgresError } from '../../src/embedded/index.ts';
import {
  end,
  isRunning,
  newDataDir,
  postmasterPid,
  query,
  start,
  startServer,
  until,
} from './embedded-fixtures/harness.ts';

test('serves a durable UTF8 database on loopback only, behind a password', async () => {
  const dataDir = newDataDir();
  const { url } = await start({ dataDir, settings: { work_mem: '7MB', listen_addresses: '*' } });
  const [facts] = await query(
    url,
    `select current_database() as name, lower('É') as lower,
       current_setting('server_encoding') as encoding, current_setting('fsync') as fsync,
       current_setting('listen_addresses') as hosts, current_setting('work_mem') as memory,
       current_setting('unix_socket_directories') as sockets`,
  );
  expect(facts).toEqual({
    name: 'lendgraph',
    lower: 'é',
    encoding: 'UTF8',
    fsync: 'on',
    hosts: '127.0.0.1',
    memory: '7MB',
    sockets: '',
  });
  expect(statSync(join(dataDir, 'postgres.password')).mode & 0o777).toBe(0o600);
  const guess = url.replace(new URL(url).password, 'wrong');
  await expect(query(guess, 'select 1')).rejects.toThrow('password authentication failed');
});

test('stops cleanly despite a busy client, and keeps data even if the password is lost', async () => {
  const dataDir = newDataDir();
  const onExit = vi.fn();
  const first = await start({ dataDir, onExit });
  await query(first.url, 'create table kept as select 1 as n');
  const busy = query(first.url, 'select pg_sleep(600)').catch(() => 'cut off');
  const sleepers = "select 1 from pg_stat_activity where wait_event = 'PgSleep'";
  await until(async () => (await query(first.url, sleepers)).length > 0);
  const pid = postmasterPid(dataDir);
  await Promise.all([first.stop(), first.stop()]);
  expect(isRunning(pid)).toBe(false);
  expect(await busy).toBe('cut off');
  expect(onExit).not.toHaveBeenCalled();

  rmSync(join(dataDir, 'postgres.password'));
  const second = await start({ dataDir });
  expect(await query(second.url, 'table kept')).toEqual([{ n: 1 }]);
  expect(readFileSync(join(dataDir, 'postgres.log.1'), 'utf8')).toContain('system is shut down');
  expect(readFileSync(join(dataDir, 'postgres.log'), 'utf8')).not.toContain('shutdown request');
});

test('keeps parameters, literals and failing rows out of its log', async () => {
  const dataDir = newDataDir();
  const { url, stop } = await start({ dataDir });
  await query(url, "create table people (name text primary key check (name <> 'Wanjiru B'))");
  await query(url, 'insert into people values ($1)', ['Wanjiru A']);
  for (const name of ['Wanjiru A', 'Wanjiru B']) {
    await expect(query(url, 'insert into people values ($1)', [name])).rejects.toThrow('violates');
  }
  await expect(query(url, "select 'Wanjiru C'::integer")).rejects.toThrow('Wanjiru C');
  await stop();
  const log = readFileSync(join(dataDir, 'postgres.log'), 'utf8');
  expect(log).toContain('ready to accept connections');
  expect(log).not.toContain('Wanjiru');
  expect(log).not.toContain(new URL(url).password);
});

test.runIf(process.platform === 'linux')('passes no secret to Postgres', async () => {
  const dataDir = newDataDir();
  const { url } = await startServer(dataDir, { env: { MASTER_KEY: 'the-master-key' } });
  const pid = postmasterPid(dataDir);
  // Postgres overwrites /proc/PID/environ, so ask a child of it.
  await query(url, 'create table environment (line text)');
  await query(url, "copy environment from program 'env'");
  const seen =
    JSON.stringify(await query(url, 'table environment')) +
    readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  expect(seen).toContain('PGDATA=');
  expect(seen).not.toContain('the-master-key');
  expect(seen).not.toContain(new URL(url).password);
});

test('outlives Ctrl-C until the server stops it, under an odd locale and umask', async () => {
  const dataDir = newDataDir();
  const env = { LC_ALL: 'xx_XX.bogus', LANG: 'xx_XX.bogus', PGPORT: 'x', UMASK: '077' };
  const server = await startServer(dataDir, { env });
  const pid = postmasterPid(dataDir);
  process.kill(-Number(server.child.pid), 'SIGINT');
  expect(await server.nextLine()).toBe('draining');
  expect(await query(server.url, 'select 1 as n')).toEqual([{ n: 1 }]);

  await end(server.child, 'SIGTERM');
  expect(server.child.exitCode).toBe(0);
  expect(isRunning(pid)).toBe(false);
});

test('shuts down when the server exits without stopping it', async () => {
  const dataDir = newDataDir();
  const server = await startServer(dataDir);
  const pid = postmasterPid(dataDir);
  await end(server.child, 'SIGUSR2');
  await until(() => !isRunning(pid));
  expect(existsSync(join(dataDir, 'postgres/postmaster.pid'))).toBe(false);
});

test('reports a failed start with the end of its log', async () => {
  const failed = start({ dataDir: newDataDir(), settings: { work_mem: 'plenty' } });
  await expect(failed).rejects.toThrow(EmbeddedPostgresError);
  await expect(failed).rejects.toThrow(/could not start.*postgres\.log.*"work_mem": "plenty"/s);
});

test("leaves alone a folder named postgres that holds someone's files", async () => {
  const dataDir = newDataDir();
  mkdirSync(join(dataDir, 'postgres'), { recursive: true });
  writeFileSync(join(dataDir, 'postgres/notes.txt'), 'mine');
  await expect(start({ dataDir })).rejects.toThrow('holds no Postgres database');
  expect(readFileSync(join(dataDir, 'postgres/notes.txt'), 'utf8')).toBe('mine');
});

test('points to DATABASE_URL on a platform that has no binaries', async () => {
  const arch = vi.spyOn(process, 'arch', 'get').mockReturnValue('s390x');
  onTestFinished(() => arch.mockRestore());
  await expect(start({ dataDir: newDataDir() })).rejects.toThrow(/s390x\. Set DATABASE_URL/);
});
