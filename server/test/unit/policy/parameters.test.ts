import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePolicy, PolicyError, withParameters } from '../../../src/policy/index.ts';
import { PRODUCTS, shipped, sourceWithRule } from './support.ts';

const source = sourceWithRule(
  'amount > cap && country in countries',
  `cap: { value: 1000, format: money, description: The most, by: country, overrides: { CH: 0.60 } }
  strict: true # for now
  tier: gold
  motto: >-
    two
    lines
  countries:
  - KE # first market
  # since spring
  - UG
  terms: [12, 24]
  none: []`,
);

test('a policy describes its parameters as plain JSON', () => {
  const { parameters } = compilePolicy(source);
  expect(JSON.parse(JSON.stringify(parameters))).toStrictEqual(parameters);
  expect(parameters[1]).toEqual({
    name: 'cap',
    label: 'Cap',
    description: 'The most',
    format: 'money',
    listOf: null,
    value: '1000',
    by: 'country',
    overrides: [{ key: 'CH', value: '0.6' }],
  });
  expect(parameters.slice(2).map(({ format, listOf, value }) => [format, listOf, value])).toEqual([
    ['boolean', null, true],
    ['text', null, 'gold'],
    ['text', null, 'two lines'],
    ['list', 'text', ['KE', 'UG']],
    ['list', 'number', ['12', '24']],
    ['list', null, []],
  ]);
});

const COUNTRIES = '- KE # first market\n  # since spring\n  - UG';

test.each([
  [{ name: 'limit', value: 0.4 }, 'limit: 0.45', 'limit: 0.4'],
  [{ name: 'cap', value: '2500.50' }, 'value: 1000,', 'value: 2500.5,'],
  [{ name: 'cap', override: 'ch', value: -1 }, 'CH: 0.60', 'CH: -1'],
  [{ name: 'strict', value: false }, 'true # for now', 'false # for now'],
  [{ name: 'tier', value: 'true' }, 'gold', '"true"'],
  [{ name: 'tier', value: 'a, b: {c} # d' }, 'gold', '"a, b: {c} # d"'],
  [{ name: 'motto', value: 'one' }, '>-\n    two\n    lines', 'one'],
  [{ name: 'terms', value: ['6', 12] }, '[12, 24]', '[6, 12]'],
  [{ name: 'none', value: ['12'] }, 'none: []', 'none: ["12"]'],
  [{ name: 'countries', value: ['UG', 'TZ'] }, COUNTRIES, '# since spring\n  - UG\n  - TZ'],
  [{ name: 'countries', value: [] }, COUNTRIES, '  []'],
])('%j changes that value and nothing else', (change, before, after) => {
  const expected = source.replace(before, after);
  expect(withParameters(source, [change])).toBe(expected);
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  expect(withParameters(crlf(source), [change])).toBe(crlf(expected));
});

test('several changes apply together', () => {
  const changes = [
    { name: 'tier', value: 'platinum' },
    { name: 'limit', value: '0.123456' },
  ];
  expect(withParameters(source, changes)).toBe(
    source.replace('gold', 'platinum').replace('0.45', '0.123456'),
  );
  expect(() => withParameters(source, [...changes, changes[0]])).toThrow('changed twice');
});

test.each(PRODUCTS)('sending back the values of %s leaves its text alone', (product) => {
  const policy = shipped[product];
  const changes = policy.parameters.flatMap(({ name, value, overrides }) => [
    { name, value },
    ...overrides.map((override) => ({ name, override: override.key, value: override.value })),
  ]);
  expect(withParameters(policy.source, changes)).toBe(policy.source);
});

test.each([
  [{ name: 'limt', value: 1 }, 'Did you mean "limit"?'],
  [{ name: 'cap', override: 'DE', value: 1 }, 'no override for "DE"'],
  [{ name: 'limit', value: '1\nproduct: other' }, 'a plain number'],
  [{ name: 'limit', value: null }, 'a plain number'],
  [{ name: 'limit', value: [1] }, 'a plain number'],
  [{ name: 'limit', value: '1e999' }, 'a plain number'],
  [{ name: 'strict', value: 'yes' }, 'true or false'],
  [{ name: 'tier', value: 'a\nb: c' }, 'one line of text'],
  [{ name: 'terms', value: 12 }, 'must be a list'],
  [{ name: 'terms', value: ['1], x: [2'] }, 'Each entry'],
  [{ name: 'countries', value: ['Kenya'] }, 'country can never be "Kenya"'],
])('%j is refused', (change, cause) => {
  expect(() => withParameters(source, [change])).toThrow(PolicyError);
  expect(() => withParameters(source, [change])).toThrow(cause);
});

test('any text is refused, or becomes the value and nothing more', async () => {
  const unit = fc.constantFrom(...'{}[]:,"\'\\#&*!|>-% a1\n\u2028é', 'null', '---');
  const { parameters } = compilePolicy(source);
  const property = fc.property(fc.string({ unit }), (text) => {
    const edit = () => withParameters(source, [{ name: 'tier', value: text }]);
    const value = text.trim();
    if (!value || /[\n\u2028]/.test(value)) return void expect(edit).toThrow(PolicyError);
    expect(compilePolicy(edit()).parameters).toEqual(
      parameters.map((it) => (it.name === 'tier' ? { ...it, value } : it)),
    );
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});
