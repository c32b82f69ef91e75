import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mapInOrder } from '../../../src/import/in-order.ts';
import { addResult, emptySummary } from '../../../src/import/results.ts';
import { importKey, submitRows } from '../../../src/import/submit.ts';
import { FIELDS } from './support.ts';

async function* stream(items) {
  yield* items;
}
const rows = (count) =>
  stream([
    Array.from({ length: count }, (_, at) => ({
      line: at + 2,
      fields: {},
      currencySigns: [],
      faults: [],
    })),
  ]);
const answer = (state) => ({
  standing: { applicationId: 'a', runId: 'r', currency: 'USD', state, reasons: [] },
  userErrors: [],
});

test('work is bounded, and results keep their order', async () => {
  let [active, most] = [0, 0];
  const items = [9, 1, 7, 3, 8, 2, 6];
  const results = mapInOrder(stream(items), 3, async (turns) => {
    most = Math.max(most, ++active);
    for (let turn = 0; turn < turns; turn++) await setImmediate();
    active--;
    return turns;
  });
  expect(await Array.fromAsync(results)).toEqual(items);
  expect(most).toBe(3);
});

test('a failed or cancelled run is reported and counted as no decision', async () => {
  const answers = ['APPROVED', 'DECLINED', 'WAITING', 'FAILED', 'CANCELLED'].map(answer);
  const summary = emptySummary();
  for await (const results of submitRows(rows(5), 'k', async () => answers)) {
    for (const result of results) addResult(summary, result);
  }
  expect(summary).toEqual({
    rows: 5,
    approved: 1,
    declined: 1,
    review: 1,
    refused: [],
    undecided: [
      { line: 5, field: '', message: expect.stringContaining('run r failed') },
      { line: 6, field: '', message: expect.stringContaining('run r was cancelled') },
    ],
  });
});

test('a run under way is waited for again, under the same key', async () => {
  const answers = [answer('QUEUED'), answer('RUNNING'), answer('APPROVED')];
  const keys = [];
  const results = submitRows(rows(1), 'k', async ([item]) => [
    answers[keys.push(item.idempotencyKey) - 1],
  ]);
  expect(await Array.fromAsync(results)).toMatchObject([[{ result: 'approved' }]]);
  expect(keys).toEqual(['k:2', 'k:2', 'k:2']);
});

test('a run that never ends stops the import', async () => {
  const results = submitRows(rows(3), 'k', async (items) => items.map(() => answer('QUEUED')));
  await expect(Array.fromAsync(results)).rejects.toThrow('line 2 is stored but still not decided');
});

test('another file, product or mapping is another import', () => {
  const columns = FIELDS.map((field, index) => ({ field, index }));
  const key = importKey('file', 'basic', columns);
  expect(importKey('file', 'basic', columns.toReversed())).toBe(key);
  expect(importKey('other', 'basic', columns)).not.toBe(key);
  expect(importKey('file', 'other', columns)).not.toBe(key);
  expect(importKey('file', 'basic', columns.slice(1))).not.toBe(key);
});
