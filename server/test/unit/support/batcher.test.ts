import { expect, test } from 'vitest';
import { Batcher } from '../../../src/support/batcher.ts';

test('callers that arrive together share bounded batches, and each gets its own result', async () => {
  const sizes = [];
  const batcher = new Batcher(async (items) => {
    sizes.push(items.length);
    return items.map((item) => -item);
  });
  const items = Array.from({ length: 450 }, (_, index) => index + 1);
  const results = await Promise.all(items.map((item) => batcher.add(item)));
  expect(results).toEqual(items.map((item) => -item));
  expect(sizes).toEqual([200, 200, 50]);
});

test('a bad item fails alone', async () => {
  const batcher = new Batcher(async (items) => {
    if (items.includes('bad')) throw new Error('Refused');
    return items;
  });
  const results = await Promise.allSettled(['a', 'bad', 'b'].map((item) => batcher.add(item)));
  expect(results.map(({ value, reason }) => value ?? reason.message)).toEqual([
    'a',
    'Refused',
    'b',
  ]);
});

test('a batch that hangs does not hold up the next', async () => {
  const hanging = Promise.withResolvers();
  const batcher = new Batcher((items) =>
    items.includes('slow') ? new Promise(hanging.resolve) : Promise.resolve(items),
  );
  batcher.add('slow');
  await hanging.promise;
  expect(await batcher.add('next')).toBe('next');
});
