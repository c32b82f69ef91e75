import { copyFileSync, cpSync, existsSync, globSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { VERSION } from '../../src/support/version.ts';
import { start } from '../integration/workflows/support.ts';
import { scratchFolder } from '../support/process.ts';
import { ADMIN } from '../support/server.ts';
import { launchServer, ROOT, run, USERS_ENV } from './shell.ts';
import { tour } from './tour.ts';

const NOT_COMMITTED = ['.git', '.lendgraph', '.svelte-kit', 'node_modules', 'test-results'];

async function tarball() {
  const folder = scratchFolder();
  return join(
    folder,
    await run(['npm', 'pack', '-s', '--pack-destination', folder], { cwd: ROOT }),
  );
}

/** A repository of the working tree, so that what is tried is what is about to be committed. */
async function gitUrl() {
  const cwd = scratchFolder();
  cpSync(ROOT, cwd, { recursive: true, filter: (path) => !NOT_COMMITTED.includes(basename(path)) });
  const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'Test']]) {
    await run([...git, ...args], { cwd });
  }
  return `git+file://${cwd}`;
}

async function expectTypesToHold(cwd) {
  const tsc = [process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc')];
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--skipLibCheck'];
  const misuse = `import { ask, defineWorkflow } from 'lendgraph';
    // @ts-expect-error
    defineWorkflow({ name: 1 });
    // @ts-expect-error
    ask({ question: 'Why?' }).actor.nothing;`;
  writeFileSync(join(cwd, 'misuse.mts'), misuse);
  await run([...tsc, ...flags, 'workflow.mts', 'misuse.mts'], { cwd });
}

test.each([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])('installed with npm from %s, it serves, decides and stops', async (_, source) => {
  const cwd = scratchFolder();
  await run(['npm', 'install', '--prefix', '.', '--no-audit', await source()], { cwd });
  expect(globSync('**/node_modules/graphql/package.json', { cwd })).toHaveLength(1);
  const lendgraph = join(cwd, 'node_modules/.bin/lendgraph');
  expect(await run([lendgraph, '--version'], { cwd })).toBe(VERSION);

  const example = 'node_modules/lendgraph/server/examples/customer-messages.ts';
  copyFileSync(join(cwd, example), join(cwd, 'workflow.mts'));
  await expectTypesToHold(cwd);

  const options = { cwd, env: { ...USERS_ENV, ...ADMIN, PORT: '0', WORKFLOWS: 'workflow.mts' } };
  const first = await launchServer([lendgraph, 'serve'], options);
  const admin = await tour(first.url);
  expect(await start(admin, 'customer-messages', { message: 'A refund' })).toMatchObject({
    status: 'WAITING',
  });
  expect(existsSync(join(cwd, '.lendgraph/master.key'))).toBe(true);

  // The port and the data folder come free, though the signal reached only the launcher.
  first.child.kill('SIGKILL');
  await first.ended;
  const second = await launchServer([lendgraph, 'serve'], options);
  expect(JSON.parse(await run([lendgraph, 'audit', 'verify', '--json'], { cwd })).ok).toBe(true);
  second.child.kill('SIGTERM');
  expect(await second.ended).toMatchObject({ code: 0, stdout: expect.stringContaining('stopped') });
});
