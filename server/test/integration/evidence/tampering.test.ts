import { expect, test } from 'vitest';
import { Signer } from '../../../src/audit/checkpoint.ts';
import {
  copyOf,
  erase,
  finishedDeployment,
  messagesOf,
  rebuildTree,
  uuidOf,
  verify,
} from './support.ts';

const original = await finishedDeployment();

const at = (index) => `(select event_id from audit_log where index = ${index})`;
const CHANGE = `update audit_events set body = replace(body, '"at":"2', '"at":"1') where id = ${at(12)}`;
const cutFrom = (index) => `
  delete from audit_events where id in (select event_id from audit_log where index >= ${index});
  delete from audit_log where index >= ${index}`;

test('an untouched log verifies, against every checkpoint that was saved', async () => {
  const { early, last } = original;
  const report = await (await copyOf(original)).verify(early, last);
  expect(report).toMatchObject({ ok: true, events: last.size, faults: [], notChecked: [] });
});

test.each([
  ['changes an event', CHANGE, 'Event 12 is not the one that was sealed'],
  [
    'changes an event and its leaf hash',
    `${CHANGE}; update audit_log set hashes = sha256('\\x00' || convert_to(body, 'UTF8'))
      from audit_events where id = event_id and index = 12`,
    'Events 12 to 13 do not give the hash',
  ],
  ['deletes an event', `delete from audit_events where id = ${at(12)}`, '12 has been deleted'],
  [
    'deletes an event and its place',
    `delete from audit_events where id = ${at(12)}; delete from audit_log where index = 12`,
    'skips from event 11 to 13',
  ],
  [
    'reorders events',
    `update audit_log set index = -index where index in (12, 14);
     update audit_log set index = 26 + index where index < 0`,
    'Events 12 to 13 do not give the hash',
  ],
  ['cuts events off', cutFrom(12), 'ends after 12 events'],
  [
    'hides an event from look-ups',
    `update audit_events set type = 'other' where id = ${at(12)}`,
    'Event 12 differs from its column type',
  ],
])('an owner who %s is caught, and the first bad event is named', async (_, change, message) => {
  const copy = await copyOf(original);
  await copy.owner(change);
  const report = await copy.verify();
  expect(report).toMatchObject({ ok: false, firstBadEvent: 12 });
  expect(messagesOf(report)).toContain(message);
});

test('an owner who rebuilds the whole tree is caught, even with a head signed by their own key', async () => {
  const copy = await copyOf(original);
  await copy.owner(CHANGE);
  const tree = await rebuildTree(copy.db);
  expect(messagesOf(await copy.verify())).toContain("not give the root of the database's check");

  const forger = new Signer(Buffer.alloc(32, 9));
  const [origin] = original.last.note.split('\n');
  await copy.owner(`update audit_head set note = '${forger.sign(origin, tree).note}',
    verifier_key = '${forger.verifierKey(origin).text}'`);
  expect(messagesOf(await copy.verify())).toContain('is not that of the key');
  const outsider = await verify(copy.db, null, original.early);
  expect(messagesOf(outsider)).toContain(`among events 0 to ${original.early.size - 1}`);

  // With nothing of their own, a reader has only the forger's word, and is told so.
  const trusting = await verify(copy.db, null);
  expect(trusting).toMatchObject({ ok: true, key: { from: 'database' } });
  expect(trusting.notChecked.join()).toContain('it was taken from the database');
});

test('an owner who puts back an earlier signed head is caught by a later checkpoint', async () => {
  const { early, last } = original;
  const copy = await copyOf(original);
  const later = `> '${uuidOf(original.approved)}'`;
  await copy.owner(`${cutFrom(early.size)}; update audit_head set note = '${early.note}';
    delete from runs where application_id ${later}; delete from applications where id ${later}`);
  const unaided = await copy.verify();
  expect(unaided.ok).toBe(true);
  expect(unaided.notChecked.join()).toContain('put back to an earlier signed state');
  expect(await copy.verify(last)).toMatchObject({ ok: false, firstBadEvent: early.size });
});

test('the log verifies after an erasure', async () => {
  const copy = await copyOf(original);
  await erase(copy.db, original.approved);
  await erase(copy.db, original.contested);
  expect((await copy.verify(original.last)).faults).toEqual([]);
});

const SUBMITTED = `type = 'application.submitted' and application_id = :approved`;

test.each([
  ['deletes the head', 'delete from audit_head', 'has no signed head'],
  ['swaps the stored public key', `update audit_head set verifier_key = 'x'`, 'public key stored'],
  [
    'slips an event in beside the log',
    `insert into audit_events (id, type, body) values (gen_random_uuid(), 'x', '{}')`,
    'neither in the log nor waiting',
  ],
  [
    'alters private data',
    `update audit_events set private_data = private_data || '\\x00' where ${SUBMITTED}`,
    'does not commit to the private data',
  ],
  [
    'removes private data',
    `update audit_events set private_data = null where ${SUBMITTED}`,
    'has lost its private data',
  ],
  [
    'rewrites a policy and its hash',
    `update policy_versions set source = source || '#',
       hash = encode(sha256(convert_to(source || '#', 'UTF8')), 'hex')`,
    'Policy version 1 of fintech is not the text that was published',
  ],
  [
    'moves a run to another application',
    'update runs set application_id = :approved where application_id = :declined',
    'names another application',
  ],
  [
    'turns a decline into an approval',
    `update applications set outcome = 'APPROVED' where id = :declined`,
    'differs from its events in outcome',
  ],
  [
    'edits an assessment',
    `update applications set assessment = assessment || '{"score":"1"}' where id = :contested`,
    'in assessment.score',
  ],
  [
    'edits a field',
    `update applications set fields = fields || '{"creditScore":400}' where id = :contested`,
    'in fields.creditScore',
  ],
  [
    'backdates a decision',
    `update applications set decided_at = decided_at - interval '1 day' where id = :approved`,
    'in decidedAt',
  ],
  [
    'edits an external id',
    `update applications set external_id = 'loan-2' where id = :approved`,
    'in externalId',
  ],
  [
    'damages private fields',
    `update applications set private_fields = '' where id = :approved`,
    'cannot be decrypted',
  ],
  [
    'puts a contest before the run it contests',
    `update runs set created_at = '2001-01-01' where workflow = 'contest'`,
    'runs in another order',
  ],
  ['deletes an application', 'delete from applications where id = :declined', 'but is missing'],
  [
    'invents an application',
    `insert into applications select (jsonb_populate_record(it, jsonb_build_object('id', gen_random_uuid()))).*
     from applications as it where id = :declined`,
    'has no submission among its events',
  ],
  [
    'garbles an event of an application',
    `update audit_events set body = 'x' where ${SUBMITTED}`,
    'unreadable',
  ],
  [
    'destroys a key without a record',
    'update data_keys set wrapped = null where id = :approved',
    'no event says so',
  ],
])('an owner who %s is caught', async (_, change, message) => {
  const copy = await copyOf(original);
  await copy.owner(
    change.replace(/:(approved|declined|contested)/g, (_, it) => `'${uuidOf(original[it])}'`),
  );
  const report = await copy.verify();
  expect(report.ok).toBe(false);
  expect(messagesOf(report)).toContain(message);
});
