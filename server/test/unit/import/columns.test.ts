import { expect, test } from 'vitest';
import { byField, complete, matchColumns } from '../../../src/import/columns.ts';
import { FIELDS, field } from './support.ts';

const map = (headers, choices = {}, fields = FIELDS) =>
  complete(
    { headers, headerLine: 1 },
    matchColumns(headers, fields, new Map(Object.entries(choices)), [], {}),
  );

test('a chosen column outranks one with the name of the field', () => {
  const { columns, unused } = map(['amount', 'Term Months', 'ID', 'Amt.Asked'], {
    amount: 'amt asked',
  });
  expect(columns.map(({ index }) => index)).toEqual([2, 3, 1]);
  expect(unused).toEqual(['amount']);
});

test('every missing column is named, with the nearest header', () => {
  expect(() => map(['id', 'amout', 'Length'], { termMonths: 'Lenght' })).toThrow(
    /no header "Lenght" for termMonths. Did you mean "Length".*--column amount="amout".*line 1, are: "id"/s,
  );
});

test('two headers for one field need an exact choice', () => {
  const headers = ['id', 'amount', 'Amount', 'termMonths'];
  expect(() => map(headers)).toThrow('"amount" (column 2) or "Amount" (column 3)');
  expect(map(headers, { amount: 'Amount' }).columns[1].index).toBe(2);
});

test('a header that nearly names an optional field gets a warning', () => {
  const fields = [...FIELDS, field('creditScore', 'integer', { required: false })];
  const { warnings } = map(['id', 'amount', 'termMonths', 'credit_scor'], {}, fields);
  expect(warnings).toEqual([expect.stringContaining('--column creditScore="credit_scor"')]);
});

test('an option names each declared field at most once', () => {
  expect(() => byField('--column', [['amont', 'A']], FIELDS)).toThrow('Did you mean "amount"?');
  const twice = [
    ['amount', 'A'],
    ['AMOUNT', 'B'],
  ];
  expect(() => byField('--column', twice, FIELDS)).toThrow('twice');
});
