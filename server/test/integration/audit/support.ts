import { connect, migrateThen } from '@lendgraph/db';
import { onTestFinished } from 'vitest';
import { appendEventRows } from '../../../src/audit/append.ts';
import { readEntries } from '../../../src/audit/entries.ts';
import { systemCause, toEventRow } from '../../../src/audit/events.ts';
import { sealPending } from '../../../src/audit/seal.ts';
import { createDatabase } from '../../support/database.ts';

export async function migratedDatabase() {
  const url = await createDatabase();
  await migrateThen(url, async () => {});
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
  while (await sealPending(db));
}

export const labelOf = ({ event }) => event.data.label;

export function readLog(db) {
  return readEntries(db, {}, { after: null, before: null, limit: 100_000, fromEnd: false });
}
