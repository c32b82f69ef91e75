import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { read } from '../../unit/documents/support.ts';
import { DATA, isAbsent } from './folder.ts';

test.skipIf(isAbsent).each([
  ['checking.ofx', 3, ['0.01', '59.51', '100.99']],
  ['suncorp.ofx', 1, ['0', '16.85', '1234.12']],
  ['schwab-checking.csv', 4, ['20', '235.27', '878.47']],
  ['gls.csv', 1, ['0', '98.76', '1234.56']],
])('%s gives its money in, money out and closing balance', async (name, count, amounts) => {
  const { entries, figures } = await read(readFileSync(join(DATA, 'statements', name)));
  expect(entries).toHaveLength(count);
  expect(figures.map(({ amount }) => amount)).toEqual(amounts);
});
