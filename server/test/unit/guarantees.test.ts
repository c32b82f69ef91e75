import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

test('each guarantee names a test that exists', () => {
  const rows = [...read('../../../docs/guarantees.md').matchAll(/\| `(\S+\.ts)` \| (.+) \|$/gm)];
  expect(rows.length).toBeGreaterThanOrEqual(8);
  expect(rows.filter(([, file, name]) => !read(`../${file}`).includes(name))).toEqual([]);
});
