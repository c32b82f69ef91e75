import { auditEvents, auditLog } from '@lendgraph/db';
import { asc, eq, sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { frontierIndexes } from '../../../src/audit/merkle.ts';
import { sealPending } from '../../../src/audit/seal.ts';
import { joinRoots, treeHash } from '../../unit/audit/rfc6962.ts';
import {
  append,
  connectTo,
  labelOf,
  migratedDatabase,
  newKeeper,
  range,
  readLog,
  sealAll,
} from './support.ts';

test('many writers and two sealers give a contiguous log with the RFC 6962 root', async () => {
  const url = await migratedDatabase();
  const { db } = connectTo(url);
  // Bytes that a careless round trip would change.
  const labelsOf = (writer, turn) => range(0, 3).map((n) => [writer, turn, n, 'é🙂\\\0"\ud800']);
  let writing = true;
  const sealers = [connectTo(url), connectTo(url)].map(async (sealer) => {
    const keeper = newKeeper();
    while (writing) await sealPending(sealer.db, keeper);
  });
  await Promise.all(
    range(0, 16).map(async (writer) => {
      for (const turn of range(0, 20)) {
        await db.transaction((tx) => append(tx, labelsOf(writer, turn)));
      }
    }),
  );
  writing = false;
  await Promise.all(sealers);
  await sealAll(db);

  const entries = await readLog(db);
  expect(entries.map(({ index }) => index)).toEqual(range(0, 960));
  for (const [writer, labels] of Map.groupBy(entries.map(labelOf), ([first]) => first)) {
    expect(labels).toEqual(range(0, 20).flatMap((turn) => labelsOf(writer, turn)));
  }
  const rows = await db
    .select({ hashes: auditLog.hashes, body: auditEvents.body })
    .from(auditLog)
    .innerJoin(auditEvents, eq(auditEvents.id, auditLog.eventId))
    .orderBy(asc(auditLog.index));
  const leaves = rows.map(({ body }) => Buffer.from(body));
  for (const size of [1, 2, 3, 7, 255, 256, 257, 959, 960]) {
    const roots = frontierIndexes(size).map((index) => rows[index].hashes.subarray(-32));
    expect(joinRoots(roots)).toEqual(treeHash(leaves.slice(0, size)));
  }
});

test('a late commit is not skipped, and a rollback leaves no gap', async () => {
  const { db } = connectTo(await migratedDatabase());
  await db.transaction(async (late) => {
    await append(late, ['late']);
    const undone = db.transaction((tx) => append(tx, ['undone']).then(() => tx.rollback()));
    await expect(undone).rejects.toThrow('Rollback');
    await append(db, ['prompt']);
    await sealAll(db);
    expect((await readLog(db)).map(labelOf)).toEqual(['prompt']);
  });
  await sealAll(db);
  const entries = await readLog(db);
  expect(entries.map((entry) => `${entry.index} ${labelOf(entry)}`)).toEqual([
    '0 prompt',
    '1 late',
  ]);
});

test('a backlog larger than one seal keeps its order', async () => {
  const { db } = connectTo(await migratedDatabase());
  for (const label of range(0, 250)) await append(db, [label]);
  await sealAll(db);
  expect((await readLog(db)).map(labelOf)).toEqual(range(0, 250));
});

test.each([
  ['audit_events', 'body'],
  ['audit_log', 'hashes'],
  ['policy_versions', 'source'],
])('the database refuses to update, delete from or truncate %s', async (table, column) => {
  const { db } = connectTo(await migratedDatabase());
  for (const [verb, statement] of Object.entries({
    UPDATE: `update ${table} set ${column} = ''`,
    DELETE: `delete from ${table}`,
    TRUNCATE: `truncate ${table} cascade`,
  })) {
    await expect(db.execute(sql.raw(statement))).rejects.toMatchObject({
      cause: { message: `${table} is insert-only: ${verb} is refused` },
    });
  }
});
