import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCell } from '../../../src/import/cells/read-cell.ts';
import { readRecords } from '../../../src/import/csv/records.ts';
import { field } from './support.ts';

test('a plain number reads as it does with a sign, which takes the long way', async () => {
  const digits = fc.stringMatching(/^[0-9]{1,6}(\.[0015]{1,5})?$/);
  const decimal = fc.constantFrom(undefined, 'point', 'comma');
  await fc.assert(
    fc.property(digits, decimal, (text, decimal) => {
      const read = (cell) =>
        readCell(cell, field('x', 'money'), { stated: { decimal }, inferred: {} });
      expect(read(text)).toEqual(read(`+${text}`));
    }),
    { numRuns: 1_000 },
  );
});

test('a line splits as the CSV parser splits it', async () => {
  const cells = fc.array(fc.string({ unit: fc.constantFrom('a', ',', '"', ' ') }), {
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(cells, fc.boolean(), async (row, quoted) => {
      const line = stringify([['first', ...row]], { quoted, eof: false });
      const batches = await Array.fromAsync(readRecords([[line]], { delimiter: ',' }));
      expect(batches.flat()).toEqual([{ line: 1, cells: parse(line)[0].map((it) => it.trim()) }]);
    }),
    { numRuns: 500 },
  );
});
