import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assess,
  checkFields,
  compilePolicy,
  inputsOf,
  PolicyError,
  runExamples,
  withParameters,
} from '../../../src/policy/index.ts';
import { textFault } from '../../../src/support/text.ts';
import {
  codes,
  decide,
  exampleOf,
  faultsOf,
  PRODUCTS,
  sourceOf,
  sourceWith,
  sourceWithRule,
} from './support.ts';

const times = (count, make, separator) =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
const withValues = (values, parameters) =>
  sourceWith(`  - name: only\n    values:\n${values}`, parameters);
const bands = (count, result) =>
  times(
    count,
    (n) => `{${n > 0 ? `from: ${n},` : ''}${n < count - 1 ? `below: ${n + 1},` : ''}${result}}`,
    ',',
  );
const card = (factors) => `{ scorecard: { factors: { ${factors} } } }`;
const factor = (name, bins = bands(2, 'points: 1')) =>
  `${name}: { reason: FIRST, bins: [${bins}] }`;
const examples = (count) =>
  `examples:\n${times(count, (n) => `  - { name: e${n}, expect: APPROVE }`, '\n')}`;
const longSums = (count) => times(count, (n) => `      v${n}: ${'1+'.repeat(100)}1`, '\n');

test.each([
  ['nothing', '', 'must have "product"'],
  ['a list', '- a', 'must be a mapping'],
  ['a megabyte', '#'.repeat(1_000_000), 'at most 100000 characters'],
  ['deep brackets', '['.repeat(90_000), 'levels deep'],
  ['unmatched brackets', '[}'.repeat(45_000), 'has no match'],
  ['deep lists', '- '.repeat(45_000), 'levels deep'],
  ['deep lists after an open bracket', `a: [\n${'- '.repeat(45_000)}`, 'has no match'],
  ['deep keys', 'a: '.repeat(30_000), 'levels deep'],
  ['deep keys in brackets', `[${'a: '.repeat(30_000)}]`, 'levels deep'],
  ['deep keys on lines in brackets', `[${' a: a:\n'.repeat(12_000)} ]`, 'levels deep'],
  ['deep indentation', times(400, (n) => `${' '.repeat(n)}a:`, '\n'), 'levels deep'],
  ['aliases', 'a: &a [x, x]\nb: &b [*a, *a]\nc: [*b, *b]', 'aliases are not supported'],
  ['many keys', times(12_000, (n) => `k${n}:`, '\n'), 'at most 50 entries'],
  ['a long expression', sourceWithRule(`${'1 + '.repeat(600)}1 > 1`), 'at most 2000 characters'],
  ['a long sum', sourceWithRule(`${'1+'.repeat(900)}1 > 1`), 'too long or too deeply nested'],
  ['many negations', sourceWithRule(`"${'!'.repeat(1_900)}flag"`), 'too long or too deeply'],
  ['deep parentheses', sourceWithRule(`${'('.repeat(900)}flag${')'.repeat(900)}`), 'too deeply'],
  ['many terms', withValues(longSums(100)), 'at most 10000 terms'],
  ['many examples', sourceWithRule('flag') + examples(2_000), 'at most 100 entries'],
  ['costly examples', withValues(longSums(49)) + examples(4), 'at most 3 examples'],
  [
    'many bins',
    withValues(`      v: ${card(factor('amount', bands(2_000, 'points: 1')))}`),
    'at most 100 entries',
  ],
  [
    'many factors',
    withValues(`      v: ${card(times(500, (n) => factor(`f${n}`), ','))}`),
    'at most 50 entries',
  ],
  [
    'many scorecards',
    withValues(times(21, (n) => `      v${n}: ${card(factor('amount'))}`, '\n')),
    'at most 20 scorecards',
  ],
  [
    'tables that pass the limit on terms',
    withValues(
      `${longSums(49)}\n${times(2, (n) => `      t${n}: { table: { by: amount, rows: [${bands(100, 'value: 1')}] } }`, '\n')}`,
    ),
    'at most 10000 terms',
  ],
  ['a scorecard of itself', withValues(`      v: ${card(factor('v'))}`), 'a value defined above'],
  [
    'huge points',
    withValues(`      v: ${card(factor('amount', '{ points: 9e119 }'))}`),
    'at most 9 digits',
  ],
  [
    'a huge edge',
    withValues(`      v: ${card(factor('amount', '{ below: 1e999, points: 1 }'))}`),
    'a plain number',
  ],
  [
    'many uses of a long list',
    withValues(
      times(20, (n) => `      v${n}: amount in long`, '\n'),
      `long: [${times(1_000, String, ',')}]`,
    ),
    'at most 10000 terms',
  ],
])('a policy of %s is refused', (_, source, cause) => {
  const messages = faultsOf(source).map((fault) => fault.message);
  expect(messages).toContainEqual(expect.stringContaining(cause));
  expect(messages.length).toBeLessThanOrEqual(100);
});

test('a number squared a hundred times refers', () => {
  const squares = times(99, (n) => `      v${n + 1}: v${n} * v${n}`, '\n');
  const { assessment } = decide(compilePolicy(withValues(`      v0: amount\n${squares}`)), {});
  expect(codes(assessment.reasons)).toEqual(['RULE_NOT_EVALUATED']);
});

test('the widest edges, the finest edges and the most points still give a score', () => {
  const edges = [`-${'9'.repeat(120)}`, '-1', '1e-119', '9'.repeat(120)];
  const bins = [null, ...edges].map(
    (from, n) =>
      `{ ${from ? `from: ${from},` : ''} ${edges[n] ? `below: ${edges[n]},` : ''} points: 999999999.999999 }`,
  );
  const factors = ['age', 'share'].map((name) => factor(name, bins.join(','))).join(',');
  const values = `      share: { value: amount, format: percent }\n      score: ${card(factors)}`;
  const policy = compilePolicy(withValues(values.replace('age: {', 'age: { missing: 0,')));
  expect(decide(policy, { age: -2 }).assessment.score).toBe('1999999999.999998');
});

test('a policy full of costly arithmetic runs all its examples', () => {
  // Neighbouring Fibonacci numbers take the most steps to reduce.
  let [small, large] = [1n, 1n];
  while (large < 10n ** 116n) [small, large] = [large, small + large];
  const chain = `(p${'+q-q'.repeat(8)})`;
  const rule = `      - { when: ${times(8, () => chain, '+')} < 0, then: refer, reason: FIRST }`;
  const source = sourceWith(
    `  - name: only\n    rules:\n${times(36, () => rule, '\n')}`,
    `p: ${small}/${large}\n  q: ${large - small}/${large}`,
  );
  const results = runExamples(compilePolicy(source + examples(3)));
  expect(results.map((result) => result.passed)).toEqual([true, true, true]);
});

test.each([
  ['many changes', Array(100_000).fill({ name: 'limit', value: 1 })],
  ['a long number', [{ name: 'limit', value: '9'.repeat(1_000_000) }]],
  ['a long name', [{ name: 'x'.repeat(1_000_000), value: 1 }]],
  ['a long list', [{ name: 'words', value: Array(100_000).fill('a') }]],
  ['a list of long texts', [{ name: 'words', value: Array(1_000).fill('a'.repeat(1_000)) }]],
])('an edit with %s is refused', (_, changes) => {
  expect(() => withParameters(sourceWithRule('flag', 'words: [a]'), changes)).toThrow(PolicyError);
});

const PIECES = [
  ...['from', 'below', 'is', 'missing', 'otherwise', 'table', 'scorecard', 'points', '1/3'],
  ...'{}[]():,"\'\\#&*!|>?-%@. \t\n\r\0\ud800\ufeff🙂',
  ...['null', 'true', '0', '-1', '1e400', '1e100', '/ 0', '[]', '{}', '? ', '- ', ': ', '\n  '],
  ...['<<: ', '%YAML 1.1\n---\n', '\n---\n', '__proto__', 'constructor', 'score', 'has(', 'b"a"'],
  ...['requestedAmount', 'fullName', 'hold', 'decline', '.map(1, 2)', '"\\ud800"', '1u'],
];

/** Replaces a few of a source's words or signs with an odd piece, or with another of its own. */
function mutated(source, edits) {
  const tokens = source.match(/\w+|\W/g);
  for (const { at, removed, inserted } of edits) {
    const piece = typeof inserted === 'string' ? inserted : tokens[inserted % tokens.length];
    tokens.splice(at % tokens.length, removed, piece);
  }
  return tokens.join('');
}

test('a mutated policy is refused with placed faults, or decides by a declared exit', async () => {
  const edit = fc.record({
    at: fc.noBias(fc.nat()),
    removed: fc.nat(2),
    inserted: fc.oneof(fc.constantFrom(...PIECES), fc.noBias(fc.nat())),
  });
  const sources = fc
    .tuple(
      fc.constantFrom(...PRODUCTS.map(sourceOf)),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
    )
    .map(([source, edits]) => mutated(source, edits));
  const seen = { refused: 0, decided: 0 };
  const property = fc.property(sources, (source) => {
    const faults = faultsOf(source);
    for (const { line, column, message } of faults) {
      expect(column).toBeLessThanOrEqual(source.split('\n')[line - 1].length + 1);
      expect(textFault(message)).toBeNull();
    }
    if (faults.length > 0) {
      seen.refused++;
      return;
    }
    const policy = compilePolicy(source);
    expect(runExamples(policy)).toHaveLength(policy.examples.length);
    const checked = checkFields(policy, exampleOf(policy));
    if (!checked.ok) return;
    const { stages, assessment } = assess(policy, inputsOf(policy, checked.fields));
    expect(policy.stages[stages.length - 1].exits).toContain(assessment.recommendation);
    seen.decided++;
  });
  await fc.assert(property, { seed: 31_415, numRuns: 2_000 });
  expect(Math.min(seen.refused, seen.decided)).toBeGreaterThan(100);
});
