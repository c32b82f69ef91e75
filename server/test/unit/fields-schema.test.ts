import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { checkFields, compilePolicy } from '../../src/policy/index.ts';
import { fieldsSchemaOf } from '../../src/products/fields-schema.ts';
import { shippedPolicies } from '../../src/products/shipped-files.ts';

const SIGNED = compilePolicy(`
product: signed
currency: USD
reasons: { LOW: Too low }
fields:
  requestedAmount: { type: money, above: 0, example: 100 }
  balance: { type: number, example: -2.5 }
  change: { type: integer, min: -5, max: 5, default: 0 }
  note: { type: text, maxLength: 3, optional: true }
stages:
  - name: only
    rules: [{ when: "balance < 0", then: decline, reason: LOW }]
`);

const NUMBERS = [-1e13, -6, -5, -0.5, 0, 0.01, 0.5, 1, 1.5, 18, 1000, 1e13 - 1, 1e13];
const VALUES = [
  ...[undefined, null, true, false, [], {}, 'text', 'x'.repeat(1001), 'a\0b', '1/3', '1,000'],
  ...['KE', 'ke', 'KEN', 'US-NY', 'US--NY', 'A'.repeat(33), 'Ἀθηνᾶ', 'a@b', 'zoë@exämple.org'],
  ...['1990-03-24', '2024-02-29', '2023-02-29', '0000-01-01', '1990-3-24', '24.03.1990'],
  ...NUMBERS,
];

describe.each([...shippedPolicies(), SIGNED])('the JSON Schema of $product', (policy) => {
  const ajv = addFormats(new Ajv({ strict: true, allowUnionTypes: true }));
  const schema = JSON.parse(JSON.stringify(fieldsSchemaOf(policy)));
  const validate = ajv.compile(schema);
  const sample = Object.fromEntries(
    schema.required.map((name) => [name, schema.properties[name].examples[0]]),
  );
  const verdicts = (changes) => {
    const fields = JSON.parse(JSON.stringify({ ...sample, ...changes }));
    return { schema: validate(fields), server: checkFields(policy, fields).ok };
  };

  test('takes its own examples, and no unknown field', () => {
    expect(verdicts({})).toEqual({ schema: true, server: true });
    expect(verdicts({ unheardOf: 1 })).toEqual({ schema: false, server: false });
  });

  test('agrees with checkFields on values of every kind, and at every bound', () => {
    const disagreements = policy.fields.flatMap(({ name, min, above, max, choices, maxLength }) => {
      const bounds = [min, above, max].flatMap((it) =>
        it === null ? [] : [-1, -0.25, 0, 0.25, 1].map((step) => Number(it) + step),
      );
      const lengths = maxLength ? ['x'.repeat(maxLength), 'x'.repeat(maxLength + 1)] : [];
      return [...VALUES, ...bounds, ...lengths, ...(choices ?? [])]
        .map((value) => ({ name, value, ...verdicts({ [name]: value }) }))
        .filter((it) => it.schema !== it.server);
    });
    expect(disagreements).toEqual([]);
  });

  test('takes as a decimal string every number that it takes as a number', () => {
    for (const { name } of policy.fields) {
      for (const number of NUMBERS.filter((it) => verdicts({ [name]: it }).schema)) {
        expect(verdicts({ [name]: String(number) })).toEqual({ schema: true, server: true });
      }
    }
  });
});
