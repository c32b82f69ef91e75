import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Exact } from '../../../src/policy/index.ts';

test.each([
  ['0.450', '0.45'],
  ['-0', '0'],
  ['+007', '7'],
  ['.5', '0.5'],
  ['1.5e3', '1500'],
  ['1e-7', '0.0000001'],
  ['2/6', '1/3'],
  ['-3/8', '-0.375'],
  ['9007199254740993', '9007199254740993'],
])('reads %s as %s', (text, canonical) => {
  expect(Exact.parse(text).toString()).toBe(canonical);
});

test.each(['', '-', '.', '1.', 'e5', ' 1', '0x10', '1,000', 'NaN', '1/0', '1e120', '1e99999999'])(
  'does not read %j',
  (text) => {
    expect(Exact.parse(text)).toBeNull();
  },
);

test.each([
  ['2/3', 2, '0.67'],
  ['-1/8', 2, '-0.13'],
  ['0.996', 2, '1'],
  ['-0.001', 2, '0'],
  ['99.5', 0, '100'],
  ['100', 2, '100'],
])('%s to %i places is %s', (text, places, decimal) => {
  expect(Exact.parse(text).toDecimal(places)).toBe(decimal);
});

test('the longest decimal within the bound reads back', () => {
  const finest = Exact.of(1n - 10n ** 120n, 2n ** 398n);
  expect(Exact.parse(finest.toString())).toEqual(finest);
});

test('operations undo each other, and every result reads back from its text', async () => {
  const part = fc.bigInt({ min: 1n, max: 10n ** 30n });
  const numbers = fc
    .tuple(part, part, fc.constantFrom(1n, -1n))
    .map(([numerator, denominator, sign]) => Exact.of(numerator, sign * denominator));
  const property = fc.property(numbers, numbers, (a, b) => {
    expect(a.dividedBy(b).times(b)).toEqual(a);
    expect(a.plus(b).minus(b)).toEqual(a);
    expect(Exact.parse(a.times(b).toString())).toEqual(a.times(b));
  });
  await fc.assert(property, { seed: 7, numRuns: 1_000 });
});
