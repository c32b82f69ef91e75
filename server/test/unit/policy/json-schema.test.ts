import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { compilePolicy } from '../../../src/policy/index.ts';
import { Item } from '../../../src/policy/source/item.ts';
import { WITH_FACTS } from '../../support/policies.ts';
import { PRODUCTS, sourceOf } from './support.ts';

const schema = JSON.parse(
  readFileSync(new URL('../../../../policy.schema.json', import.meta.url), 'utf8'),
);
const validator = z.fromJSONSchema(schema);

function partsOf(node) {
  if (typeof node !== 'object') return [];
  return [node, ...Object.values(node).flatMap(partsOf)];
}

const mappings = partsOf(schema).filter((part) => part.additionalProperties === false);
const sorted = (words) => words.toSorted().join(' ');

/** The arguments with which the compiler calls a method of `Item`, over all shipped policies and the rest of the syntax. */
function callsOf(method) {
  const spy = vi.spyOn(Item.prototype, method);
  onTestFinished(() => spy.mockRestore());
  for (const product of PRODUCTS) compilePolicy(sourceOf(product));
  compilePolicy(`${WITH_FACTS}assistant: { memo: { maxWords: 500 } }`);
  compilePolicy(
    sourceOf('fintech').replace('notice:', 'notice:\n  creditReport: { score: creditScore }'),
  );
  return spy.mock.calls;
}

test.each(PRODUCTS)('%s passes the schema', (product) => {
  expect(validator.safeParse(parse(sourceOf(product))).error).toBeUndefined();
});

test.each([
  ['currency: USD', 'currency: dollars'],
  ['then: decline', 'then: reject'],
  ['points: 78', 'point: 78'],
  ['below: 580', 'below: low'],
  ['    expect: APPROVE\n', ''],
])('the schema refuses "%s" changed to "%s"', (before, after) => {
  const policy = parse(sourceOf('personal-loan').replace(before, after));
  expect(validator.safeParse(policy).success).toBe(false);
});

test("the schema's keys, and which of them are required, are the compiler's", () => {
  const shape = (required, all) => `${sorted(required)} of ${sorted(all)}`;
  expect(
    new Set(mappings.map((it) => shape(it.required ?? [], Object.keys(it.properties)))),
  ).toEqual(
    new Set(callsOf('settings').map(([required, rest]) => shape(required, [...required, ...rest]))),
  );
});

test("the schema's fixed words are the compiler's", () => {
  const words = partsOf(schema).flatMap((part) => (part.enum ? sorted(part.enum) : []));
  expect(new Set([...words, 'false true'])).toEqual(
    new Set(callsOf('oneOf').map(([list]) => sorted(list))),
  );
});

test('every key has a description', () => {
  const target = ({ $ref = '' }) => schema.$defs[$ref.split('/').at(-1)];
  const keys = mappings.flatMap((mapping) => Object.entries(mapping.properties));
  expect(keys.filter(([, key]) => !(key.description ?? target(key)?.description))).toEqual([]);
});
