import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { adoptLog } from '../../../src/audit/adopt.ts';
import { readHead, storeHead } from '../../../src/audit/head.ts';
import { countWaiting } from '../../../src/audit/leaves.ts';
import { sealPending } from '../../../src/audit/seal.ts';
import { asOwner, rebuildTree } from '../evidence/support.ts';
import {
  append,
  connectTo,
  labelOf,
  migratedDatabase,
  newKeeper,
  range,
  readLog,
  sealAll,
  VAULT,
} from './support.ts';

/** Seven events, with the head as it was after the first three. */
async function sealedLog() {
  const { db } = connectTo(await migratedDatabase());
  const keeper = newKeeper();
  await append(db, range(0, 3));
  await sealPending(db, keeper);
  const early = await readHead(db);
  await append(db, range(3, 7));
  await sealPending(db, keeper);
  return { db, keeper, early };
}

async function rebuild(db) {
  await asOwner(db, `update audit_events set body = replace(body, '"label":1', '"label":9')`);
  return rebuildTree(db);
}

test.each([
  ['a rebuilt tree', rebuild, 'not the one that its head signs'],
  [
    'a rebuilt tree under an edited head',
    async (db) => {
      const { root } = await rebuild(db);
      const lines = (await readHead(db)).note.split('\n').with(2, root.toString('base64'));
      await db.execute(sql`update audit_head set note = ${lines.join('\n')}`);
    },
    "not signed by this deployment's key",
  ],
  ['a log without its head', (db) => asOwner(db, 'delete from audit_head'), 'no signed head'],
  [
    'a log that was cut off',
    (db) => asOwner(db, 'delete from audit_log where index > 4'),
    'has 5 events, and its signed head 7',
  ],
  [
    'a log that was emptied in order to be sealed afresh',
    (db) =>
      asOwner(
        db,
        `insert into audit_pending (event_ids) select array_agg(id) from audit_events;
         insert into data_keys values (gen_random_uuid());
         delete from audit_log; delete from audit_head`,
      ),
    'no signed head',
  ],
])('a server never signs %s, even after a restart', async (_, tamper, message) => {
  const { db, keeper } = await sealedLog();
  await tamper(db);
  await append(db, ['next']);
  const before = [await readHead(db), await countWaiting(db)];
  const restarted = newKeeper();
  await restarted.begin(db);
  await expect(sealPending(db, keeper)).rejects.toThrow(message);
  await expect(sealPending(db, restarted)).rejects.toThrow(message);
  expect([await readHead(db), await countWaiting(db)]).toEqual(before);
});

test('a running server refuses an earlier head, and a longer log that grew from it', async () => {
  const { db, keeper, early } = await sealedLog();
  await asOwner(db, 'delete from audit_log where index > 2');
  await db.execute(storeHead(early));
  await append(db, range(10, 20));
  await expect(sealPending(db, keeper)).rejects.toThrow('rolled back');
  await sealAll(db);
  await expect(keeper.check(db)).rejects.toThrow('rolled back');
});

test('a log that is begun again has another key', async () => {
  const { db, early } = await sealedLog();
  await asOwner(db, 'delete from audit_log; delete from audit_head');
  await newKeeper().begin(db);
  expect((await newKeeper().check(db)).verifierKey).not.toBe(early.verifierKey);
});

test('only a broken log can be adopted, which renames it and is recorded', async () => {
  const { db, early } = await sealedLog();
  const adopt = () => adoptLog(db, VAULT.systemKeys['log-signing']);
  await expect(adopt()).rejects.toThrow('nothing to adopt');
  await asOwner(db, 'delete from audit_head');
  expect((await adopt()).verifierKey).not.toBe(early.verifierKey);
  await sealAll(db);
  const entries = await readLog(db);
  expect(entries.slice(0, 7).map(labelOf)).toEqual(range(0, 7));
  expect(entries[7].event).toMatchObject({ type: 'log.adopted', data: { size: 7 } });
});
