import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { appendEvent } from '../../../src/audit/append.ts';
import { parseCheckpoint, Signer, VerifierKey } from '../../../src/audit/checkpoint.ts';
import { systemCause } from '../../../src/audit/events.ts';
import { parseCaseFile } from '../../../src/evidence/case-file/parse.ts';
import { databaseLog } from '../../../src/evidence/database-log.ts';
import { verifyCaseFile } from '../../../src/evidence/verify/case-file.ts';
import { digestOf } from '../../../src/support/canonical.ts';
import { approvedCase } from '../../support/cases.ts';
import { scratchFolder } from '../../support/process.ts';
import { startTestServer } from '../../support/server.ts';
import {
  apiEnv,
  audit,
  auditJson,
  checkpointOf,
  erase,
  messagesOf,
  overturnDecline,
  saved,
  uuidOf,
} from './support.ts';

const server = await startTestServer();
afterAll(() => server.stop());
const { db, vault } = server.services;
const early = await checkpointOf(server);
const application = await overturnDecline(server);

const CREATE = `mutation ($id: ID!) {
  caseFileCreate(applicationId: $id) { caseFile { document } userErrors { code } }
}`;
async function create({ id }, client = server.admin) {
  return (await client.query(CREATE, { id })).caseFileCreate.caseFile.document;
}
const file = await create(application);

function check(document, given = {}, source = null) {
  const key = VerifierKey.parse(early.verifierKey);
  const parsed = parseCaseFile('case.json', JSON.stringify(document));
  return verifyCaseFile(parsed, { key, saved: [], seed: null, ...given }, source);
}

function altered(change) {
  const copy = structuredClone(file);
  change(copy, copy.contents);
  return copy;
}

test('a case file tells the whole case, and has no monitoring field', async () => {
  const { summary, people, policy, hashKey } = file.contents;
  expect(summary.disposition.outcome).toBe('APPROVED');
  expect(summary.runs.map(({ workflow }) => workflow)).toEqual(['underwriting', 'contest']);
  expect(summary.runs[0].revision).toContain(summary.policy.hash);
  expect(policy).toContain('product: fintech');
  expect(summary.assessments.map((it) => it.recommendation)).toEqual([
    'DECLINE',
    'DECLINE',
    'REVIEW',
  ]);
  expect(summary.fieldVersions[0].privateFields.fullName).toBe('Bo Quillfeather');
  const answers = summary.actions.filter(({ action }) => action);
  expect(answers.map(({ actor, action, comment }) => [people[actor.id], action, comment])).toEqual([
    ['Cora Corrector', 'CORRECT', 'A new report.'],
    ['Cora Corrector', 'APPROVE', 'Affordable.'],
  ]);
  expect(JSON.stringify(file)).not.toContain('marked-');
  expect(Buffer.from(hashKey, 'base64')).toHaveLength(32);
  expect(JSON.parse(file.receipt.body)).toMatchObject({
    type: 'case_file.created',
    actor: { role: 'ADMIN' },
  });
});

test('the CLI downloads a case file, and checks it with only the public key', async () => {
  const out = join(scratchFolder(), 'case.json');
  await audit(['case-file', application.id, '--out', out], apiEnv(server));
  expect(statSync(out).mode & 0o077).toBe(0);
  const forged = saved(readFileSync(out, 'utf8').replace('"APPROVED"', '"DECLINED"'));
  const [sound, unsound] = await Promise.all(
    [out, forged].map((path) => auditJson(['verify', path, '--key', early.verifierKey])),
  );
  expect(sound).toMatchObject({ code: 0, subject: 'case file', key: { from: 'given' } });
  expect(unsound.code).toBe(1);
  expect(messagesOf(unsound)).toContain('summary.disposition.outcome is not what the events say');
});

const drop = (at) => (copy, contents) => {
  contents.events.splice(at, 1);
  copy.proofs.splice(at < 0 ? at - 1 : at, 1);
};
const NOT_RECORDED = 'not those that the log recorded';

test.each([
  [
    'a rule result',
    (_, { summary }) => summary.assessments[0].stages[0].rules.pop(),
    'summary.assessments.0',
  ],
  [
    "a reviewer's name",
    (_, { people }) => Object.assign(people, { [Object.keys(people)[0]]: 'X' }),
    NOT_RECORDED,
  ],
  ['the policy', (_, it) => Object.assign(it, { policy: `${it.policy}#` }), 'policy text is not'],
  [
    'an event',
    (_, { events: [it] }) => Object.assign(it, { body: it.body.replace('400', '700') }),
    'is not proven',
  ],
  [
    'private data',
    (_, { events: [it] }) => Object.assign(it, { private: it.private.replace('Bo', 'Jo') }),
    'not what it commits to',
  ],
  [
    'a private part, removed',
    (_, { events: [it] }) => Object.assign(it, { private: null }),
    'not what it commits to',
  ],
  ['an event of a run, dropped', drop(3), 'an event of that run is missing'],
  ['the last event, dropped', drop(-1), NOT_RECORDED],
  ['a proof', ({ proofs }) => proofs[0].reverse(), 'is not proven'],
  ['the key', (copy) => Object.assign(copy, { verifierKey: 'x' }), 'The key that the file names'],
  [
    'a name and the digest',
    ({ receipt }, contents) => {
      const before = digestOf(contents);
      contents.people = {};
      receipt.body = receipt.body.replace(before, digestOf(contents));
    },
    'is not proven',
  ],
])('a change to %s is caught', async (_, change, message) => {
  expect(messagesOf(await check(altered(change)))).toContain(message);
});

test('a file signed by another key fails, and passes on its own key only with a warning', async () => {
  const head = parseCheckpoint(file.checkpoint);
  const forger = new Signer(Buffer.alloc(32, 9));
  const forged = {
    ...file,
    checkpoint: forger.sign(head.origin, head).note,
    verifierKey: forger.verifierKey(head.origin).text,
  };
  expect(messagesOf(await check(forged))).toContain('is not that of the key');
  const trusting = await check(forged, { key: null });
  expect(trusting).toMatchObject({ ok: true, key: { from: 'file' } });
  expect(trusting.notChecked.join()).toContain('it was taken from the file');
});

test('a saved checkpoint is linked to the file through the log, and never skipped', async () => {
  const given = { saved: [{ ...parseCheckpoint(early.note), name: 'the saved checkpoint' }] };
  expect((await check(file, given, databaseLog(db, null))).faults).toEqual([]);
  expect(messagesOf(await check(file, given))).toContain('takes the server or the database');
});

test.each([
  ['not valid JSON', (text) => text.slice(0, -9)],
  ['Unrecognized key', (text) => text.replace('{', '{"verdict":"DECLINED",')],
  ['"outcome" twice', (text) => text.replace('"outcome"', '"outcome":"DECLINED","outcome"')],
])('a damaged file gets the message %s', (message, damage) => {
  expect(() => parseCaseFile('case.json', damage(JSON.stringify(file)))).toThrow(message);
});

async function expectSoundWithoutPrivateData(document) {
  expect(JSON.stringify(document)).not.toMatch(/Quillfeather|Affordable|applicant-1|marked-/);
  expect(document.contents.hashKey).toBeNull();
  expect((await check(document)).faults).toEqual([]);
}

test("an auditor's file has no private data, a partner gets none, and an unknown id is refused", async () => {
  await expectSoundWithoutPrivateData(await create(application, await server.as('AUDITOR')));
  const { errors } = await (await server.as('PARTNER')).send(CREATE, { id: application.id });
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
  const { caseFileCreate } = await server.admin.query(CREATE, { id: 'app_none' });
  expect(caseFileCreate.userErrors).toEqual([{ code: 'NOT_FOUND' }]);
});

test('an event that holds a monitoring field keeps the hash key out of the file', async () => {
  const { application: other } = await server.admin.submit(approvedCase());
  const [key] = await vault.loadDataKeys(db, [uuidOf(other)]);
  const data = { fields: { race: 'marked-race' } };
  await appendEvent(db, {
    type: 'test',
    cause: systemCause(),
    applicationId: key.id,
    private: { key, data },
  });
  await expectSoundWithoutPrivateData(await create(other));
});

test('an erased application still has a case file that verifies', async () => {
  await erase(db, application);
  await expectSoundWithoutPrivateData(await create(application));
});
