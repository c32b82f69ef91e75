import { buffer } from 'node:stream/consumers';
import { TextWriter, Uint8ArrayReader, ZipReader } from '@zip.js/zip.js';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { sheetBytes } from '../../../src/import/export/sheet.ts';
import { field, read } from './support.ts';

const TEXTS = [
  '=1+1',
  '+1',
  '-1+2',
  '@SUM(A1)',
  '\t=1',
  'a;=1',
  'a\n=1',
  '</t><f>1</f>',
  '_x003D_1',
  'a\u0001b',
];

async function* rows() {
  yield [['number', 'text'], ...TEXTS.map((text, at) => [at, text])];
}

test.each([',', ';', '\t'])(
  'no cell of a CSV file is a formula, split at %j',
  async (delimiter) => {
    const text = String(await buffer(sheetBytes('csv', rows())));
    const cells = text.split(/\r?\n/).flatMap((line) => line.split(delimiter));
    expect(cells.filter((cell) => /^[\s"]*[=+@-]/.test(cell))).toEqual([]);
    expect(parse(text)[1]).toEqual(['0', "'=1+1"]);
  },
);

test('a workbook has no formula, and keeps each text as it is', async () => {
  const bytes = await buffer(sheetBytes('xlsx', rows()));
  const entries = await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes))).getEntries();
  const sheet = entries.find(({ filename }) => filename.includes('worksheets/'));
  expect(await sheet.getData(new TextWriter())).not.toMatch(/<f[ >]/);
  const back = await read(bytes, {}, [field('number', 'integer'), field('text', 'text')]);
  expect(back.map(({ cells }) => cells[1])).toEqual(TEXTS.map((text) => text.trim()));
});
