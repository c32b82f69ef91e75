import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { lendgraph, scratchFolder } from '../../support/process.ts';
import { startTestServer } from '../../support/server.ts';
import { treeHash } from '../../unit/audit/rfc6962.ts';
import { append } from '../audit/support.ts';
import { apiEnv, asOwner, audit, auditJson, decideSome, messagesOf, saved } from './support.ts';

const server = await startTestServer();
const { early, last } = await decideSome(server);
const { auditLeaves } = await server.admin.query('{ auditLeaves { body } }');
const lines = auditLeaves.map(({ body }) => `${body}\n`);
afterAll(() => server.stop());

const databaseEnv = () => ({ DATABASE_URL: server.env.DATABASE_URL });
const offline = (content, checkpoint = last) =>
  auditJson([
    'verify',
    saved(content),
    '--checkpoint',
    saved(checkpoint.note),
    '--key',
    last.verifierKey,
  ]);

test.each([
  ['server', () => apiEnv(server)],
  ['database', databaseEnv],
])('with only the %s, the log is exported, signed for and verified', async (from, env) => {
  const note = join(scratchFolder(), 'checkpoint');
  const exported = await audit(['export', '--checkpoint-out', note], env());
  const leaves = exported.stdout.split('\n').slice(0, -1);
  expect(treeHash(leaves.map((line) => Buffer.from(line))).toString('base64')).toBe(last.rootHash);
  expect(readFileSync(note, 'utf8')).toBe(last.note);
  expect(await auditJson(['checkpoint'], env())).toMatchObject({ ...last, keyFrom: from });

  const { code, stdout } = await audit(['verify', '--checkpoint', saved(early.note)], env());
  expect(code).toBe(0);
  expect(stdout).toContain(`OK: no fault in the ${from}'s log. Events verified: ${last.size}.`);
  expect(stdout).toMatch(new RegExp(`Not checked:.*taken from the ${from}.*private data`, 'is'));
});

test('with everything set, the master key gives the key and the server is compared too', async () => {
  const env = { ...server.env, ...apiEnv(server) };
  expect((await audit(['public-key'], env)).stdout).toBe(`${last.verifierKey}\n`);
  const report = await auditJson(['verify'], env);
  expect(report).toMatchObject({ code: 0, key: { from: 'master key' } });
  expect(report.checked.join()).toContain("against the server's checkpoint");
});

test('an export verifies with no server, also as Windows saves it', async () => {
  const windows = `\ufeff${lines.join('').replaceAll('\n', '\r\n')}`;
  for (const content of [windows, Buffer.from(windows, 'utf16le')]) {
    const report = await offline(content, { note: `\ufeff${last.note.replaceAll('\n', '\r\n')}` });
    expect(report).toMatchObject({ code: 0, events: last.size, uncovered: 0, notChecked: [] });
  }
  expect(await offline(lines.join(''), early)).toMatchObject({ uncovered: last.size - early.size });
});

test.each([
  ['changed', () => lines.with(12, lines[12].replace('"at":"2', '"at":"1'))],
  ['dropped', () => lines.toSpliced(12, 1)],
  ['moved', () => lines.with(12, lines[13]).with(13, lines[12])],
])('an export with a %s line fails, and the log tells which line', async (_, edit) => {
  const [alone, report] = await Promise.all([
    offline(edit().join('')),
    auditJson(['verify', saved(edit().join(''))], apiEnv(server)),
  ]);
  expect(alone).toMatchObject({ code: 1, ok: false });
  expect(report).toMatchObject({ code: 1, firstBadEvent: 12 });
  expect(messagesOf(report)).toContain('Line 13 is not event 12');
});

test('an export that is cut off fails against its checkpoint', async () => {
  expect(await offline(lines.slice(0, 20).join(''))).toMatchObject({ code: 1, firstBadEvent: 20 });
});

test('--after gives the rest of the log, which verifies against the server', async () => {
  const { stdout } = await audit(['export', '--after', '12'], apiEnv(server));
  expect(stdout).toBe(lines.slice(13).join(''));
  const check = (after) => auditJson(['verify', saved(stdout), '--after', after], apiEnv(server));
  expect(await check('12')).toMatchObject({ code: 0, events: last.size - 13 });
  expect(await check('11')).toMatchObject({ code: 1, firstBadEvent: 12 });
});

test.each([
  ['proves nothing by itself', () => ['verify', saved(lines.join(''))]],
  ['is empty', () => ['verify', saved('')]],
  ['is compressed', () => ['verify', saved(gzipSync(lines.join('')))]],
  ['is not valid UTF-8', () => ['verify', saved(Buffer.from('{"café"}', 'latin1'))]],
  ['is not a checkpoint', () => ['verify', '--checkpoint', saved('12\n')]],
  ['neither a key nor a file', () => ['verify', '--key', 'nonsense']],
  ['There is no log to read', () => ['checkpoint']],
])('bad input gets the message "%s"', async (message, args) => {
  const { code, error } = await auditJson(args(), { DATA_DIR: scratchFolder() });
  expect([code, error]).toEqual([1, expect.stringContaining(message)]);
});

test('--follow writes each new event once, and stops cleanly', async () => {
  const args = ['audit', 'export', '--follow', '--after', String(last.size - 2)];
  const { child, output, ended } = lendgraph(args, apiEnv(server));
  await expect.poll(() => output.stdout).toBe(lines.at(-1));
  await append(server.services.db, ['one', 'two']);
  await expect.poll(() => output.stdout).toContain('"label":"two"');
  child.kill('SIGTERM');
  const { code, stdout, stderr } = await ended;
  expect([code, stdout.split('\n').length - 1]).toEqual([0, 3]);
  expect(stderr).toContain(`--after ${last.size + 1}`);
});

test('a damaged log fails verification, ends an export and gives no checkpoint', async () => {
  await asOwner(
    server.services.db,
    `delete from audit_events using audit_log where id = event_id and index = 12;
     delete from audit_head`,
  );
  const verified = await audit(['verify'], apiEnv(server));
  expect([verified.code, verified.stdout]).toEqual([1, expect.stringContaining('bad event: 12')]);
  const exported = await audit(['export'], apiEnv(server));
  expect(exported).toMatchObject({ code: 1, stdout: lines.slice(0, 12).join('') });
  const out = join(scratchFolder(), 'checkpoint');
  const { code } = await audit(['checkpoint', '--out', out], apiEnv(server));
  expect([code, existsSync(out)]).toEqual([1, false]);
});
