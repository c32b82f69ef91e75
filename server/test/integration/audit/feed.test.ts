import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { AuditLog } from '../../../src/audit/audit-log.ts';
import { Feed } from '../../../src/audit/feed.ts';
import { createLogger } from '../../../src/support/logger.ts';
import {
  append,
  connectTo,
  labelOf,
  migratedDatabase,
  range,
  readLog,
  sealAll,
  VAULT,
} from './support.ts';

const FOREVER = new AbortController().signal;

async function startLog(url) {
  const auditLog = await AuditLog.start(connectTo(url), createLogger('silent'), VAULT);
  onTestFinished(() => auditLog.stop());
  return auditLog;
}

async function take(subscription, count) {
  const entries = [];
  while (entries.length < count) entries.push(...(await subscription.next()).value);
  return entries;
}

test('a slow subscriber that overflows its buffer gets everything once and in order', async () => {
  const { db } = connectTo(await migratedDatabase());
  const feed = new Feed(db, () => {});
  const publish = async (labels) => {
    await append(db, labels);
    await sealAll(db);
    while (await feed.advance());
  };
  await publish([0]);
  const subscription = feed.follow({}, -1, FOREVER);
  const seen = await take(subscription, 1);
  await publish(range(1, 2_600));
  seen.push(...(await take(subscription, 1)));
  // It overflows again while it is still catching up from the database.
  await publish(range(2_600, 5_000));
  seen.push(...(await take(subscription, 5_000 - seen.length)));
  await publish([5_000]);
  seen.push(...(await take(subscription, 1)));
  expect(seen.map(labelOf)).toEqual(range(0, 5_001));
});

test('a subscriber that reconnects with its cursor, to either server, misses and repeats nothing', async () => {
  const url = await migratedDatabase();
  const { db } = connectTo(url);
  const servers = [await startLog(url), await startLog(url)];
  const writers = range(0, 8).map(async (writer) => {
    for (const turn of range(0, 50)) {
      await db.transaction((tx) => append(tx, [`${writer}/${turn}`]));
      servers[writer % 2].appended();
    }
  });
  const seen = [];
  for (let visit = 0; seen.length < 400; visit += 1) {
    const subscription = servers[visit % 2].feed.follow({}, seen.at(-1)?.index ?? -1, FOREVER);
    const wanted = Math.min(25, 400 - seen.length);
    seen.push(...(await take(subscription, wanted)).slice(0, wanted));
    await subscription.return();
  }
  await Promise.all(writers);
  expect(seen).toEqual(await readLog(db));
});

test('a filter selects alike from the past and from what comes, until aborted', async () => {
  const url = await migratedDatabase();
  const { db } = connectTo(url);
  const auditLog = await startLog(url);
  const [mine, theirs] = [randomUUID(), randomUUID()];
  const publish = async (label, sequence) => {
    await append(db, ['another run'], { run: { id: theirs, sequence } });
    await append(db, ['another type'], { run: { id: mine, sequence }, type: 'other' });
    await append(db, [label], { run: { id: mine, sequence: sequence + 1 } });
    await sealAll(db);
  };
  await publish('past', 1);
  const abort = new AbortController();
  const subscription = auditLog.feed.follow({ runId: mine, types: ['test'] }, -1, abort.signal);
  expect((await take(subscription, 1)).map(labelOf)).toEqual(['past']);
  await publish('live', 3);
  expect((await take(subscription, 1)).map(labelOf)).toEqual(['live']);
  const waiting = subscription.next();
  abort.abort();
  expect((await waiting).done).toBe(true);
});
