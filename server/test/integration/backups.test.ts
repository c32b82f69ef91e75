import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createBackup } from '../../src/backups/create.ts';
import { openBackup, restoreBackup } from '../../src/backups/restore.ts';
import { findMasterKey, masterKeyIn } from '../../src/keys/master-key-file.ts';
import { pathIn, RELEASES } from '../releases/kept.ts';
import { approvedCase, borderlineCase } from '../support/cases.ts';
import { createDatabase } from '../support/database.ts';
import { lendgraph, scratchFolder } from '../support/process.ts';
import { ADMIN, newDeployment, startTestServer } from '../support/server.ts';
import { everythingStored } from '../support/stored.ts';
import { connectTo } from './audit/support.ts';
import { answer, submitted } from './desk/support.ts';
import { checkpointOf, messagesOf, verify } from './evidence/support.ts';
import { wholeCase, wholeDeployment } from './evidence/whole-case.ts';

const NAME = 'Zoë\tO\\N "Quill"';
const backup = (args, env) => lendgraph(['backup', ...args], env).ended;
const embedded = () => ({ ...ADMIN, PORT: '0', DATA_DIR: join(scratchFolder(), 'data') });
const newFolder = () => join(scratchFolder(), 'backup');
const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) });

async function start(env) {
  const server = await startTestServer({ env });
  onTestFinished(() => server.stop());
  return server;
}

async function expectToGoOn(env, application, checkpoint) {
  const { admin, services } = await start(env);
  const { it } = await admin.query(
    `mutation { it: applicationReveal(id: "${application.id}") { fields } }`,
  );
  expect(it.fields.fullName).toBe(NAME);
  expect((await answer(admin, application.run, 'APPROVE')).status).toBe('COMPLETED');
  expect((await submitted(admin, approvedCase())).decision.outcome).toBe('APPROVED');
  await services.auditLog.catchUp();
  expect(messagesOf(await verify(services.db, services.vault, checkpoint))).toBe('');
}

test('an embedded database is restored to a new data folder, and moved to an outside one', async () => {
  const [original, folder] = [embedded(), newFolder()];
  const server = await start(original);
  const application = await submitted(server.admin, borderlineCase({ fullName: NAME }));
  const checkpoint = await checkpointOf(server);
  await server.stop();
  expect(await backup(['create', folder], original)).toMatchObject({ code: 0 });
  expect(statSync(join(folder, 'master.key')).mode & 0o077).toBe(0);

  const restored = embedded();
  expect(await backup(['restore', folder], restored)).toMatchObject({ code: 0 });
  await expectToGoOn(restored, application, checkpoint);

  const MASTER_KEY = readFileSync(join(folder, 'master.key'), 'utf8').trim();
  const outside = { ...(await newDeployment()), MASTER_KEY };
  expect(await backup(['restore', folder], outside)).toMatchObject({ code: 0 });
  await expectToGoOn(outside, application, checkpoint);
});

test('an outside database is backed up under load, with its key kept apart', async () => {
  const [server, folder] = [await start(), newFolder()];
  const application = await submitted(server.admin, borderlineCase({ fullName: NAME }));
  const checkpoint = await checkpointOf(server);
  let isCopying = true;
  const load = Array.from({ length: 4 }, async () => {
    while (isCopying) await submitted(server.admin, approvedCase());
  });
  const { DATABASE_URL, MASTER_KEY } = server.env;
  const made = await backup(['create', folder, '--no-master-key', '--json'], { DATABASE_URL });
  isCopying = false;
  await Promise.all(load);
  expect(JSON.parse(made.stdout)).toMatchObject({ ok: true, hasMasterKey: false });
  expect(existsSync(join(folder, 'master.key'))).toBe(false);

  const target = { ...embedded(), DATABASE_URL: await createDatabase() };
  expect(await backup(['restore', folder], target)).toMatchObject(refusal('has no master key'));
  const wrong = { ...target, MASTER_KEY: Buffer.alloc(32).toString('base64') };
  expect(await backup(['restore', folder], wrong)).toMatchObject(refusal('is not the one'));
  expect(await backup(['restore', folder], { ...target, MASTER_KEY })).toMatchObject({ code: 0 });
  await expectToGoOn({ ...target, MASTER_KEY }, application, checkpoint);
});

test('every row, constraint, index and trigger comes back, and no table of a neighbour', async () => {
  const { bureau, env } = await wholeDeployment();
  const server = await start(env);
  await wholeCase(server);
  await server.stop();
  bureau.stop();
  const [folder, target] = [newFolder(), await createDatabase()];
  const [before, after] = [connectTo(env.DATABASE_URL).db, connectTo(target).db];
  const masterKey = Buffer.from(env.MASTER_KEY, 'base64');
  await before.execute('create table neighbour as select 1 as id');
  await createBackup(env.DATABASE_URL, folder, masterKey);
  await before.execute('drop table neighbour');
  await restoreBackup(await openBackup(folder), target, masterKey);

  const rowsOf = async (db) => (await everythingStored(db)).match(/"it":"(\\.|[^"\\])*"/g).sort();
  const shapeOf = (db) =>
    db.execute(`
      select pg_get_constraintdef(oid) || conname from pg_constraint
      union all select indexdef from pg_indexes
      union all select pg_get_triggerdef(oid) from pg_trigger where not tgisinternal order by 1`);
  expect(await rowsOf(after)).toEqual(await rowsOf(before));
  const ours = async (db) => (await shapeOf(db)).flatMap(Object.values);
  expect(await ours(after)).toEqual(await ours(before));
});

describe('a refusal names its cause and changes nothing', () => {
  const KEPT = pathIn(RELEASES[0], 'backup');
  const edit = (file, change) => (folder) =>
    writeFileSync(join(folder, file), change(readFileSync(join(folder, file))));
  const editManifest = (change) =>
    edit('manifest.json', (text) => {
      const manifest = JSON.parse(text);
      return JSON.stringify({ ...manifest, ...change(manifest) });
    });

  test.each([
    ['has no manifest.json', (folder) => rmSync(join(folder, 'manifest.json'))],
    ['manifest.json cannot be read', edit('manifest.json', (text) => text.subarray(0, 90))],
    ['has no rows.gz', (folder) => rmSync(join(folder, 'rows.gz'))],
    ['do not match their hash', edit('rows.gz', (bytes) => bytes.subarray(0, -1))],
    ['do not match their hash', edit('rows.gz', (bytes) => bytes.with(900, bytes[900] ^ 1))],
    ['does not list the tables', editManifest(({ tables }) => ({ tables: tables.slice(0, -1) }))],
    ['A newer version', editManifest(() => ({ migrations: 9999 }))],
    ['A newer version', editManifest(() => ({ format: 2 }))],
  ])('%s', async (cause, spoil) => {
    const [folder, target] = [newFolder(), await createDatabase()];
    cpSync(KEPT, folder, { recursive: true });
    spoil(folder);
    const restore = async () =>
      restoreBackup(await openBackup(folder), target, findMasterKey(KEPT));
    await expect(restore()).rejects.toThrow(cause);
    expect(await everythingStored(connectTo(target).db)).toBe('');
  });

  test('for a database, a folder or a key that is there already', async () => {
    const [opened, key, url] = [
      await openBackup(KEPT),
      findMasterKey(KEPT),
      await createDatabase(),
    ];
    await expect(createBackup(url, newFolder(), null)).rejects.toThrow('never used this database');
    await restoreBackup(opened, url, key);
    await expect(restoreBackup(opened, url, key)).rejects.toThrow('never overwrites');

    const folder = newFolder();
    await expect(createBackup(url, folder, Buffer.alloc(32))).rejects.toThrow('is not the one');
    await createBackup(url, folder, key);
    await expect(createBackup(url, folder, key)).rejects.toThrow('is not empty');
    await openBackup(folder);

    const env = embedded();
    const present = masterKeyIn(env.DATA_DIR);
    expect(await backup(['restore', KEPT], env)).toMatchObject(refusal('another master key'));
    expect(masterKeyIn(env.DATA_DIR)).toEqual(present);
    const underAFile = join(folder, 'rows.gz', 'backup');
    expect(
      await backup(['create', underAFile, '--no-master-key'], { DATABASE_URL: url }),
    ).toMatchObject(refusal(`Cannot use ${underAFile}`));
  });
});
