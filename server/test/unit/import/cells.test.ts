import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCell } from '../../../src/import/cells/read-cell.ts';
import { field, read } from './support.ts';

const MORE = { integer: { unit: 'months' }, choice: { choices: ['self_employed', 'NA', 'A'] } };
const fieldOf = (type) => field('x', type, MORE[type]);
const cell = (type, text, stated = {}) => readCell(text, fieldOf(type), { stated, inferred: {} });

/** Each cell's value or fault, read as one column of a file. */
async function column(type, cells, options = {}, header = 'x') {
  const rows = await read([header, ...cells.map((c) => `"${c}"`)].join('\n'), options, [
    fieldOf(type),
  ]);
  return rows.map(({ fields, faults }) => faults[0]?.message ?? fields.x);
}

describe('one cell', () => {
  test.each([
    ['money', '$12,500.00', '12500'],
    ['money', '$12,500', '12500'],
    ['money', '12.500,75 €', '12500.75'],
    ['money', '12\u202f500,5', '12500.5'],
    ['money', "CHF 1'250.50", '1250.5'],
    ['money', 'Rs. 12,34,567', '1234567'],
    ['money', '1,234,567', '1234567'],
    ['money', '($1,200.50)', '-1200.5'],
    ['money', '−5', '-5'],
    ['money', '5-', '-5'],
    ['money', '.5', '0.5'],
    ['money', '1e+05', '100000'],
    ['money', '123456789012.123456', '123456789012.123456'],
    ['fraction', '14.90%', '0.149'],
    ['fraction', '14,125 %', '0.14125'],
    ['fraction', '0.125', '0.125'],
    ['integer', '36 months', '36'],
    ['integer', '36mo', '36'],
    ['integer', '1.5 years', '18'],
    ['boolean', 'Y', true],
    ['boolean', 'TRUE', true],
    ['boolean', 'no', false],
    ['boolean', '0', false],
    ['country', 'NA', 'NA'],
    ['text', 'NA', 'NA'],
    ['text', '00123', '00123'],
    ['choice', 'Self-employed', 'self_employed'],
    ['choice', 'na', 'NA'],
    ['choice', 'A-', 'A-'],
    ['date', '1990-04-03T00:00:00Z', '1990-04-03'],
    ['date', '1990/4/3', '1990-04-03'],
    ['date', '19900403', '1990-04-03'],
    ['date', '23.04.1990', '1990-04-23'],
    ['date', '4/23/1990 12:00 AM', '1990-04-23'],
    ['date', '3-Apr-1990', '1990-04-03'],
    ['date', 'April 3rd, 1990', '1990-04-03'],
  ])('reads the %s %s', (type, text, value) => {
    expect(cell(type, text)).toEqual({ value });
  });

  test.each([
    ['money', 'NA'],
    ['boolean', 'n/a'],
    ['country', 'N/A'],
    ['date', 'NULL'],
    ['text', ''],
  ])('takes the %s %j as absent', (type, text) => {
    expect(cell(type, text)).toBeNull();
  });

  test.each([
    ['money', '12k'],
    ['money', '1.5M'],
    ['money', '5%'],
    ['money', '<500'],
    ['money', '500+'],
    ['money', '1,23,4'],
    ['money', '12 50'],
    ['money', '--5'],
    ['money', '10²'],
    ['money', '0x10'],
    ['money', '500 a year'],
    ['integer', '36 weeks'],
    ['integer', '2020-01-05'],
    ['fraction', '$5'],
    ['boolean', 'maybe'],
    ['date', '30/02/1990'],
    ['date', '3/4/90'],
    ['text', '1.23457E+11'],
  ])('refuses the %s %s', (type, text) => {
    expect(cell(type, text)).toEqual({ problem: expect.any(String) });
  });

  test.each([
    ['money', '1,234', '--decimal', { decimal: 'point' }, '1234'],
    ['money', '1,234', '--decimal', { decimal: 'comma' }, '1.234'],
    ['date', '03/04/1990', '--date-order', { dateOrder: 'dmy' }, '1990-04-03'],
    ['date', '03/04/1990', '--date-order', { dateOrder: 'mdy' }, '1990-03-04'],
    ['date', '32874', '--date-system', { dateSystem: '1900' }, '1990-01-01'],
    ['integer', '735-739', '--range', { range: 'low' }, '735'],
    ['integer', '3 to 5 years', '--range', { range: 'high' }, '60'],
    ['fraction', '14.9', '--unit x=percent', { unit: 'percent' }, '0.149'],
  ])('settles the %s %s only with %s', (type, text, option, stated, value) => {
    expect(cell(type, text).problem).toContain(option);
    expect(cell(type, text, stated)).toEqual({ value });
  });

  test('refuses what contradicts an option', () => {
    expect(cell('money', '12.5', { decimal: 'comma' }).problem).toContain('--decimal comma');
    expect(cell('date', '23/04/1990', { dateOrder: 'mdy' }).problem).toContain('--date-order mdy');
  });

  test("refuses a currency that is not the product's", () => {
    expect(cell('money', '€900', { currency: 'USD' }).problem).toContain('not in USD');
    expect(cell('money', '$900 USD', { currency: 'USD' })).toEqual({ value: '900' });
  });

  test('reads an amount right or not at all, however a locale writes it', async () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'pt-BR', 'sv-SE');
    const cents = fc.integer({ min: -2e9, max: 2e9 });
    const property = fc.property(
      locales,
      cents,
      fc.constantFrom(1, 100),
      (locale, whole, scale) => {
        const reading = cell('money', (whole / scale).toLocaleString(locale));
        if ('value' in reading) expect(reading.value).toBe(String(whole / scale));
        else expect(reading.problem).toContain('--decimal');
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('clues from other cells', () => {
  const asksFor = (option) => expect.stringContaining(option);

  test('a later row settles the decimal mark', async () => {
    expect(await column('money', ['1,234', '20.50'])).toEqual(['1234', '20.5']);
    expect(await column('money', ['1.234', '20,50'])).toEqual(['1234', '20.5']);
  });

  test('another column settles it', async () => {
    const fields = [field('a', 'money'), field('b', 'money')];
    const [row] = await read('a;b\n12.500;6541,67', {}, fields);
    expect(row.fields).toEqual({ a: '12500', b: '6541.67' });
  });

  test('clues that disagree settle nothing', async () => {
    expect((await column('money', ['1,234', '20.50', '20,50']))[0]).toEqual(asksFor('--decimal'));
  });

  test('an amount has three decimal places only beside others that do', async () => {
    expect((await column('money', ['12.500', '20.50']))[0]).toEqual(asksFor('--decimal'));
    expect((await column('money', ['833.333', '5416.667']))[0]).toBe('833.333');
  });

  test('a later row settles the order of a date', async () => {
    expect(await column('date', ['03/04/1990', '25/12/1985'])).toEqual([
      '1990-04-03',
      '1985-12-25',
    ]);
  });

  test('percentages that lack their sign are not taken for fractions', async () => {
    const cells = ['0.8', '4.5', '19.48'];
    expect(await column('fraction', cells)).toEqual(cells.map(() => asksFor('--unit')));
    expect(await column('fraction', cells, {}, 'x (%)')).toEqual(['0.008', '0.045', '0.1948']);
    expect(await column('fraction', ['0.3', '0.4', '1.2'])).toEqual(['0.3', '0.4', '1.2']);
  });
});
