import { describe, expect, test } from 'vitest';
import { openCsv } from '../../../src/import/csv/open-csv.ts';
import { read, source } from './support.ts';

const HEADER = 'id,amount,termMonths\n';
const CLEAN = `${HEADER}007,12500.5,36\nZoë’s €,900,12\n`;
const EXPECTED = [
  { id: '007', amount: '12500.5', termMonths: '36' },
  { id: 'Zoë’s €', amount: '900', termMonths: '12' },
];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const outline = (rows) =>
  rows.map(({ line, fields, faults }) => [line, faults[0]?.message ?? fields.id]);

describe('a file as people save it', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['UTF-16LE', utf16(`\uFEFF${CLEAN}`)],
    ['UTF-16BE', utf16(`\uFEFF${CLEAN}`).swap16()],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92').replace('€', '\x80'), 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line ending', CLEAN.trim()],
    ['Ctrl-Z at the end', `${CLEAN}\x1a`],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['semicolons and decimal commas', CLEAN.replaceAll(',', ';').replace('.', ',')],
    ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['a title', `Loans, March, by amount, draft\n\n${CLEAN}`],
    ['blank rows', CLEAN.replaceAll('\n', '\n\n,,\n')],
    ['quotes and spaces', CLEAN.replace(/[^,\n]+/g, ' "$&" ')],
    ['other spellings of the headers', CLEAN.replace(HEADER, 'ID, Amount ($),term_months\n')],
    ['a delimiter that ends each row', CLEAN.replace(/(\d)\n/g, '$1,\n')],
    ['a delimiter that ends the header', CLEAN.replace('\n', ',\n')],
    ['a repeated header', CLEAN.replace('Zoë', `${HEADER}Zoë`)],
    ['no-break spaces', CLEAN.replace(' ', '\u00A0')],
    ['NUL as padding', CLEAN.replace('007', '007\0\0')],
    ['a guard on leading zeros', CLEAN.replace('007', '="007"')],
  ])('reads %s', async (_, content) => {
    const rows = await read(content);
    expect(rows.map(({ fields }) => fields)).toEqual(EXPECTED);
    expect(rows.flatMap(({ faults }) => faults)).toEqual([]);
  });

  test('says so when it assumes Windows-1252', async () => {
    const table = await openCsv(source(Buffer.from(`${HEADER}Zoë,1,1`, 'latin1')), () => 0);
    expect(table.warnings).toEqual([expect.stringMatching(/Windows-1252.*--encoding/)]);
  });

  test('asks for the encoding of another script', async () => {
    const content = Buffer.from(`${HEADER}\xc8\xe2\xe0\xed,1,1`, 'latin1');
    await expect(read(content)).rejects.toThrow('--encoding');
    expect(outline(await read(content, { encoding: 'windows-1251' }))).toEqual([[2, 'Иван']]);
  });

  test('loses one row to a damaged byte in UTF-8', async () => {
    const rows = await read(Buffer.concat([Buffer.from(CLEAN), Buffer.from('\xff,1,1', 'latin1')]));
    expect(outline(rows).slice(1)).toEqual([
      [3, 'Zoë’s €'],
      [4, expect.stringContaining('damaged character')],
    ]);
  });

  test.each([
    ['', 'empty'],
    ['PK\x03\x04', 'workbook is damaged'],
  ])('refuses %j as a whole', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });
});

describe('lines and bad rows', () => {
  test.each(['\n', '\r\n', '\r'])('counts physical lines that end in %j', async (ending) => {
    const rows = await read(`Title\n${HEADER}\n"a\n\nb",1,1\nc,1,1\n`.replaceAll('\n', ending));
    expect(outline(rows)).toEqual([
      [4, 'a\n\nb'],
      [7, 'c'],
    ]);
  });

  test.each([
    ['a,1', 'has 2 cells'],
    ['a,12,500,36', 'has 4 cells'],
    ['a,12,500,', 'has 4 cells'],
    ['"a,1,1', 'quote'],
    ['"a"b,1,1', 'quote'],
    ['Total,2,2', 'total'],
  ])('refuses %s and goes on', async (row, cause) => {
    expect(outline(await read(`${HEADER}${row}\nb,1,1\n"c",1,1\n`))).toEqual([
      [2, expect.stringContaining(cause)],
      [3, 'b'],
      [4, 'c'],
    ]);
  });

  test('does not let two stray quotes swallow the rows between them', async () => {
    const rows = await read(`${HEADER}"a,1,1\nb,1,1\nc",1,1\n`);
    expect(outline(rows)).toEqual([
      [2, expect.stringContaining('quote')],
      [3, 'b'],
      [4, 'c"'],
    ]);
  });

  test('reads every row of a long file after a quote that never closes', async () => {
    const rows = await read(`${HEADER}"a,1,1\n${'b,1,1\n'.repeat(1200)}`);
    expect(rows.filter(({ faults }) => faults.length === 0)).toHaveLength(1200);
    expect(rows.at(-1).line).toBe(1202);
  });

  test('lists every fault of a row that cannot be sent', async () => {
    const [row] = await read(`${HEADER},lots,999\n`);
    expect(row.faults).toEqual([
      { line: 2, column: 'id', field: 'id', message: 'id is required.' },
      { line: 2, column: 'amount', field: 'amount', message: 'amount "lots" is not a number.' },
      {
        line: 2,
        column: 'termMonths',
        field: 'termMonths',
        message: 'termMonths must be at most 480.',
      },
    ]);
  });
});
