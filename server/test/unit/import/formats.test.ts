import { assert, asyncProperty } from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { OperatorError } from '../../../src/support/errors.ts';
import { damaged } from '../../support/fuzz.ts';
import { FIELDS, field, read } from './support.ts';
import { DATE, PERCENT, workbook, ZEROS } from './workbook.ts';

const HEADER = ['id', 'amount', 'termMonths'];
const CSV = 'id,amount,termMonths\n00042,12500.5,36\n"b",800,12\n';
const RECORDS = [
  '{"id":"00042","amount":12500.50,"termMonths":36}',
  '{"termMonths":"12","id":"b","amount":8e2}',
];
const SHEET = [HEADER, [[42, ZEROS], 12500.5, 36], ['b', 800, 12]];

const fieldsIn = async (...args) => (await read(...args)).map(({ fields }) => fields);
const faultsIn = async (...args) => (await read(...args)).flatMap(({ faults }) => faults);

test.each([
  ['TSV', () => CSV.replaceAll(',', '\t')],
  ['a JSON list', () => `[\n${RECORDS.join(',\n')}\n]`],
  ['a JSON list inside an object', () => `{"count": 2, "applications": [${RECORDS}]}`],
  ['JSON Lines', () => `${RECORDS.join('\r\n\r\n')}\r\n`],
  ['JSON in UTF-16', () => Buffer.from(`\uFEFF[${RECORDS}]`, 'utf16le')],
  ['a workbook', () => workbook({ Loans: SHEET })],
  [
    'a workbook with a cover and a title',
    () => workbook({ Cover: [['Read me']], Loans: [['March'], [], ...SHEET] }),
  ],
])('%s gives what the clean CSV gives', async (_, content) => {
  const clean = await fieldsIn(CSV);
  expect(clean[0]).toEqual({ id: '00042', amount: '12500.5', termMonths: '36' });
  expect(await fieldsIn(await content())).toEqual(clean);
});

describe('JSON', () => {
  test('keeps digits that a float would lose', async () => {
    const [row] = await fieldsIn('[{"id":12345678901234567890,"amount":1.234,"termMonths":1}]');
    expect(row).toMatchObject({ id: '12345678901234567890', amount: '1.234' });
  });

  test('loses one record to a fault, and gives its line', async () => {
    const rows = await read(`${RECORDS[0]}\n{"id":"x",}\n${RECORDS[1]}`);
    expect(rows.map(({ line, faults }) => [line, faults.length])).toEqual([
      [1, 0],
      [2, 1],
      [3, 0],
    ]);
  });

  test('says that a list is cut short', async () => {
    expect(await faultsIn(`[${RECORDS[0]},`)).toMatchObject([
      { message: expect.stringMatching(/cut short/) },
    ]);
  });
});

describe('a workbook', () => {
  const fields = [field('id', 'text'), field('born', 'date'), field('dti', 'fraction')];
  const sheets = {
    S: [
      ['id', 'born', 'dti'],
      ['a', [32986, DATE], [0.149, PERCENT]],
    ],
  };

  test('gives dates by its own date system, and percentages as fractions', async () => {
    expect(await fieldsIn(await workbook(sheets), {}, fields)).toEqual([
      { id: 'a', born: '1990-04-23', dti: '0.149' },
    ]);
    const [row] = await fieldsIn(
      await workbook(sheets, { properties: 'date1904="1"' }),
      {},
      fields,
    );
    expect(row.born).toBe('1994-04-24');
  });

  test("gives a formula's result as it is shown, and refuses an error or a missing result", async () => {
    const cells = ['><f>0.1+0.2</f><v>0.30000000000000004</v>', 't="e"><v>#REF!</v>', '><f>A1</f>'];
    const rows = await read(
      await workbook({ S: [HEADER, ...cells.map((xml) => ['a', { xml }, 1])] }),
    );
    expect(rows[0].fields.amount).toBe('0.3');
    expect(rows.flatMap(({ faults }) => faults)).toMatchObject([
      { line: 3, field: 'amount' },
      { line: 4, field: 'amount' },
    ]);
  });

  test('with two sheets that fit needs --sheet', async () => {
    const book = await workbook({ March: SHEET, April: SHEET.slice(0, 2) });
    await expect(read(book)).rejects.toThrow(/--sheet/);
    expect(await read(book, { sheet: 'April' })).toHaveLength(1);
  });

  test('that is cut short, or in the old format, says so', async () => {
    await expect(read((await workbook({ S: SHEET })).subarray(0, 300))).rejects.toThrow(/damaged/);
    await expect(read(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).rejects.toThrow(/save it as \.xlsx/);
  });
});

describe('a silent misread is refused:', () => {
  const fields = [field('id', 'text'), field('incomeMonthly', 'money')];

  test.each([
    ['Annual income', ['yearly-to-monthly'], '5000.08'],
    ['Income monthly ($000s)', ['thousands'], '60001000'],
  ])('%s needs its unit', async (header, units, value) => {
    const [text, column] = [`id,${header}\na,60001\n`, [['incomeMonthly', header]]];
    await expect(read(text, { column }, fields)).rejects.toThrow(
      `--unit incomeMonthly=${units[0]}`,
    );
    const unit = units.map((it) => ['incomeMonthly', it]);
    expect(await fieldsIn(text, { column, unit }, fields)).toEqual([
      { id: 'a', incomeMonthly: value },
    ]);
  });

  test('a weekly income', async () => {
    const column = [['incomeMonthly', 'Weekly income']];
    await expect(read('id,Weekly income\na,900\n', { column }, fields)).rejects.toThrow(
      /not in the unit/,
    );
  });

  test("another currency in the header than the product's", async () => {
    const options = { column: [['amount', 'Amount (EUR)']], currency: 'USD' };
    const [fault] = await faultsIn('id,Amount (EUR),termMonths\na,900,12\n', options);
    expect(fault.message).toMatch(/in EUR by its header/);
  });

  test('a second table whose columns are in another order', async () => {
    const rows = await read(`${CSV}id,termMonths,amount\nc,12,400\n`);
    expect(rows.map(({ faults }) => faults[0]?.message)).toEqual([
      undefined,
      undefined,
      expect.stringMatching(/line 4 has other columns/),
    ]);
  });

  test('an amount that its comma has split, before a blank last column', async () => {
    expect(await faultsIn('id,amount,termMonths,\na,12,360,36\n')).toHaveLength(1);
  });
});

describe('a damaged file is read or refused, and never crashes the reader:', () => {
  async function survives(content) {
    const result = await read(content, {}, FIELDS).catch((error) => error);
    if (Array.isArray(result)) for (const { line } of result) expect(line).toBeGreaterThan(0);
    else expect(result).toBeInstanceOf(OperatorError);
  }

  test.each(Object.entries({ CSV, JSON: `[${RECORDS}]`, 'JSON Lines': RECORDS.join('\n') }))(
    '%s',
    (_, text) => assert(asyncProperty(damaged(text), survives), { numRuns: 400 }),
  );

  test('a worksheet', async () => {
    const keep = vi.fn((xml) => xml);
    await workbook({ S: SHEET }, { edit: keep });
    const [sound] = keep.mock.lastCall;
    await assert(
      asyncProperty(damaged(sound), async (xml) =>
        survives(await workbook({ S: SHEET }, { edit: () => xml })),
      ),
      { numRuns: 60 },
    );
  });
});
