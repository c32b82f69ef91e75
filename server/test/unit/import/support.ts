import { mapFile, openMapped } from '../../../src/import/mapping/open-mapped.ts';
import { readRows } from '../../../src/import/rows.ts';

export function field(name, type, more = {}) {
  const bounds = { min: null, above: null, max: null, maxLength: null };
  return { name, label: name, type, required: true, unit: null, choices: null, ...bounds, ...more };
}

export const FIELDS = [
  field('id', 'text'),
  field('amount', 'money', { above: '0' }),
  field('termMonths', 'integer', { unit: 'months', max: '480' }),
];

/** Seven bytes at a time, so that chunks end inside characters and line endings. */
export function source(content) {
  const bytes = Buffer.from(content);
  return async function* () {
    for (let at = 0; at < bytes.length; at += 7) yield bytes.subarray(at, at + 7);
  };
}

export async function read(content, options = {}, fields = FIELDS) {
  const file = await openMapped(source(content), fields, options);
  return Array.fromAsync(await readRows(file.table, mapFile(file, fields).columns, options));
}
