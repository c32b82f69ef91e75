import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apiClient } from '../support/api.ts';
import { approvedCase, borderlineCase } from '../support/cases.ts';
import { lendgraph, scratchFolder, serve } from '../support/process.ts';
import { newDeployment, startTestServer } from '../support/server.ts';
import { signedIn } from '../support/sign-in.ts';

const refusal = async (env) => {
  const { code, stderr } = await lendgraph(['serve'], { PORT: '0', ...env }).ended;
  expect(code).toBe(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
};

test('a first start prints what a first decision takes, once, and Ctrl-C stops it cleanly', async () => {
  const DATA_DIR = scratchFolder();
  const first = await serve({ DATA_DIR });
  const [, email, password, key] = /Email: +(\S+)\s+Password: +(\S+)\s+API key: +(\S+)/.exec(
    first.output.stdout,
  );
  const pasted = /curl[\s\S]*-d '.*'/.exec(first.output.stdout)[0];
  expect(execFileSync('sh', ['-c', pasted], { encoding: 'utf8', stdio: 'pipe' })).toContain(
    '"APPROVED"',
  );
  const person = await signedIn(first, { email, password });
  expect(await person.query('{ viewer { role } }')).toEqual({ viewer: { role: 'ADMIN' } });
  for (const path of ['/healthz', '/readyz'])
    expect((await fetch(first.url + path)).status).toBe(200);

  const { port } = new URL(first.url);
  expect(await refusal({ DATA_DIR })).toMatch(/in use/);
  expect(await refusal({ DATA_DIR: scratchFolder(), PORT: port })).toContain(
    `Port ${port} is already in use`,
  );

  first.child.kill('SIGINT');
  first.child.kill('SIGINT');
  expect(await first.ended).toMatchObject({ code: 0, stderr: '' });
  expect(existsSync(join(DATA_DIR, 'postgres', 'postmaster.pid'))).toBe(false);

  const second = await serve({ DATA_DIR });
  expect(second.output.stdout).not.toMatch(/Password|lg_/);
  const { applications } = await apiClient(second.url, key).query(
    '{ applications { totalCount } }',
  );
  expect(applications.totalCount).toBe(1);
});

test('after kill -9, every acknowledged application is decided once, and a waiting run resumes', async () => {
  const env = { DATA_DIR: scratchFolder(), ADMIN_API_KEY: 'a-chosen-key' };
  const first = await serve(env);
  const before = apiClient(first.url, env.ADMIN_API_KEY);
  const waiting = (await before.submit(borderlineCase())).application.run;
  const acknowledged = [];
  await Promise.allSettled(
    Array.from({ length: 16 }, async () => {
      for (;;) {
        const { application } = await before.submit(approvedCase({}, { waitSeconds: 0 }));
        if (acknowledged.push(application.id) === 100) first.child.kill('SIGKILL');
      }
    }),
  );

  const after = apiClient((await serve(env)).url, env.ADMIN_API_KEY);
  expect((await after.resume(waiting, 'DECLINE')).run.application.decision.outcome).toBe(
    'DECLINED',
  );
  const unfinished = () =>
    after.query('{ runs(status: [QUEUED, RUNNING, FAILED]) { totalCount } }');
  await expect.poll(unfinished).toEqual({ runs: { totalCount: 0 } });
  const { applications } = await after.query(
    '{ applications(first: 1000, outcome: APPROVED) { nodes { id run { transitions { kind } } } } }',
  );
  expect(acknowledged.length).toBeGreaterThanOrEqual(100);
  expect(applications.nodes.map(({ id }) => id)).toEqual(expect.arrayContaining(acknowledged));
  expect(new Set(applications.nodes.map(({ run }) => run.transitions.length))).toEqual(
    new Set([10]),
  );
});

test('a server with another master key than its database says so', async () => {
  const server = await startTestServer();
  await server.stop();
  const MASTER_KEY = Buffer.alloc(32, 7).toString('base64');
  expect(await refusal({ ...server.env, MASTER_KEY })).toMatch(/master key is not the one/);
});

test('bad settings are all named, and no value is repeated', async () => {
  const stderr = await refusal({
    PORT: 'eighty',
    MASTER_KEY: 'c2hvcnQ=',
    DATABASE_URL: 'mysql://secret',
  });
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => line.split(' ')[0]),
  ).toEqual(['PORT', 'DATABASE_URL', 'MASTER_KEY']);
  expect(stderr).not.toMatch(/secret|c2hvcnQ/);
  const env = await newDeployment();
  expect(await refusal({ ...env, DATABASE_URL: `${env.DATABASE_URL}_gone` })).toMatch(
    /Cannot connect to Postgres at .*does not exist/,
  );
});

test('the demo keeps to its own folder, has an account per role, and sends applications', async () => {
  const { DATABASE_URL } = await newDeployment();
  const DATA_DIR = scratchFolder();
  const demo = await serve({ DATA_DIR, DATABASE_URL }, ['--demo']);
  expect(existsSync(join(DATA_DIR, 'demo', 'postgres'))).toBe(true);
  const { demoAccounts } = await (await fetch(`${demo.url}/api/console`)).json();
  expect(demoAccounts).toHaveLength(5);
  for (const account of demoAccounts) {
    const api = await signedIn(demo, account);
    expect((await api.query('{ viewer { role } }')).viewer.role).toBe(account.role);
    const count = async () =>
      (await api.query('{ applications { totalCount } }')).applications.totalCount;
    await expect.poll(count).toBeGreaterThan(1);
    expect((await api.query('{ lenderDetails { name } }')).lenderDetails.name).toMatch(/^Demo/);
  }
});
