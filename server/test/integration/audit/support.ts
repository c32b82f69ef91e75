import { connect, migrateThen } from '@lendgraph/db';
import { onTestFinished } from 'vitest';
import { appendEventRows } from '../../../src/audit/append.ts';
import { readEntries } from '../../../src/audit/entries.ts';
import { systemCause, toEventRow } from '../../../src/audit/events.ts';
import { HeadKeeper } from '../../../src/audit/head.ts';
import { sealPending } from '../../../src/audit/seal.ts';
import { createDatabase } from '../../support/database.ts';

const SEED = Buffer.alloc(32, 7);
export const VAULT = { systemKeys: { 'log-signing': SEED } };
export const newKeeper = () => new HeadKeeper(SEED);

/** With an empty, signed log. */
export async function migratedDatabase() {
  const url = await createDatabase();
  await migrateThen(url, async () => {
    const { db, close } = connect(url);
    await newKeeper().begin(db).finally(close);
  });
  return url;
}

/** A pool of its own, as each server has, until the test ends. */
export function connectTo(url) {
  const connection = connect(url);
  onTestFinished(() => connection.close());
  return connection;
}

export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

/** One append, with an event for each label. */
export function append(db, labels, draft = {}) {
  const rows = labels.map((label) =>
    toEventRow({ type: 'test', cause: systemCause(), data: { label }, ...draft }),
  );
  return appendEventRows(db, rows);
}

export async function sealAll(db) {
  const keeper = newKeeper();
  while (await sealPending(db, keeper));
}

export const labelOf = ({ event }) => event.data.label;

export function readLog(db) {
  return readEntries(db, {}, { after: null, before: null, limit: 100_000, fromEnd: false });
}
