import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assess,
  checkFields,
  compilePolicy,
  inputsOf,
  textFault,
} from '../../../src/policy/index.ts';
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
  [
    'many terms',
    withValues(times(100, (n) => `      v${n}: ${'1+'.repeat(100)}1`, '\n')),
    'at most 10000 terms',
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

const PIECES = [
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

test('a mutated policy is refused with placed faults, or decides by a declared exit', () => {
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
    const checked = checkFields(policy, exampleOf(policy));
    if (!checked.ok) return;
    const { stages, assessment } = assess(policy, inputsOf(policy, checked.fields));
    expect(policy.stages[stages.length - 1].exits).toContain(assessment.recommendation);
    seen.decided++;
  });
  fc.assert(property, { seed: 31_415, numRuns: 2_000 });
  expect(Math.min(seen.refused, seen.decided)).toBeGreaterThan(100);
});
