import { expect, test } from 'vitest';
import { compilePolicy, runExamples } from '../../../src/policy/index.ts';
import { faultsOf, PRODUCTS, shipped } from './support.ts';

const withExamples = (...examples) => `product: sample
currency: USD
fields:
  amount: { type: money, example: 10 }
  income: { type: money }
  flag: { type: boolean, optional: true, example: true }
reasons: { LARGE: Large, FLAGGED: Flagged }
stages:
  - name: only
    values: { score: amount / income }
    rules:
      - { when: score > 1, then: refer, reason: LARGE }
      - { when: has(flag) && flag, then: hold, reason: FLAGGED }
examples:
${examples.map((example) => `  - { ${example} }\n`).join('')}`;

test.each(PRODUCTS)('%s passes its own examples', (product) => {
  const results = runExamples(shipped[product]);
  expect(results.length).toBeGreaterThanOrEqual(3);
  expect(results.filter((result) => !result.passed)).toEqual([]);
});

test('a required field falls back to its example, and an optional one is absent', () => {
  const source = withExamples('name: A, fields: { income: 20 }, expect: APPROVE, score: 0.50');
  expect(runExamples(compilePolicy(source))).toEqual([
    { name: 'A', line: 15, passed: true, problem: null },
  ]);
});

test.each([
  ['expect: APPROVE', 'Expected APPROVE, but got REVIEW.'],
  ['expect: REVIEW, score: 3.33', 'Expected the score 3.33, but got 10/3.'],
  ['expect: REVIEW, holds: []', 'Expected the holds [], but got [FLAGGED].'],
  [
    'expect: REVIEW, reasons: [FLAGGED, LARGE]',
    'Expected the reasons [FLAGGED, LARGE], but got [LARGE, FLAGGED].',
  ],
])('a policy compiles though "%s" fails', (expected, problem) => {
  const source = withExamples(`name: A, fields: { income: 3, flag: true }, ${expected}`);
  expect(runExamples(compilePolicy(source))).toMatchObject([{ passed: false, problem }]);
});

test.each([
  ['fields: { income: 1, amont: 1 }, expect: REVIEW', 'amont', 'Did you mean "amount"?'],
  ['fields: { income: -1 }, expect: REVIEW', '-1', 'income must be at least 0'],
  ['fields: { amount: 1 }, expect: REVIEW', 'fields', '"income" is required'],
  ['fields: { income: 1 }, expect: approve', 'approve', 'Did you mean "APPROVE"?'],
  ['fields: { income: 1 }, expect: REVIEW, reasons: [LARG]', 'LARG', 'not declared'],
  ['fields: { income: 1 }, expect: REVIEW, score: high', 'high', 'a plain number'],
])('"%s" has a fault at "%s"', (example, place, cause) => {
  const source = withExamples(`name: A, ${example}`);
  const column = source.split('\n')[14].indexOf(place) + 1;
  expect(faultsOf(source)).toEqual([{ line: 15, column, message: expect.stringContaining(cause) }]);
});

test('two examples cannot share a name', () => {
  const example = 'name: A, fields: { income: 1 }, expect: REVIEW';
  expect(faultsOf(withExamples(example, example))).toMatchObject([{ line: 16, column: 13 }]);
});
