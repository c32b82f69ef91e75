import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilePolicy, runExamples } from '../../../src/policy/index.ts';
import { summary } from './oracles.ts';
import { decide, exampleOf } from './support.ts';

const page = readFileSync(new URL('../../../../docs/policies.md', import.meta.url), 'utf8');
const [, source] = /```yaml\n(.*?)```/s.exec(page);

test('the example policy compiles, and is known by the hash of its text', () => {
  expect(compilePolicy(source)).toMatchObject({
    product: 'car-loan',
    name: 'Car loan',
    source,
    hash: createHash('sha256').update(source).digest('hex'),
  });
});

test('the example policy decides as the page says', () => {
  const policy = compilePolicy(source);
  const outcome = (changes) =>
    summary(decide(policy, { ...exampleOf(policy), ...changes }).assessment);
  expect(outcome({})).toMatchObject({ recommendation: 'APPROVE', score: '70' });
  expect(outcome({ country: 'CA', requestedAmount: 24000 }).reasons).toEqual(['AMOUNT_TOO_HIGH']);
});

test('the example policy passes its own example', () => {
  expect(runExamples(compilePolicy(source))).toMatchObject([{ passed: true }]);
});

test('the scorecard and the table on the page work as written', () => {
  const [, stage] = /```yaml\n(- name: scoring.*?)```/s.exec(page);
  const policy = compilePolicy(`product: sample
currency: USD
fields: { yearsEmployed: { type: number, optional: true }, vehicle: { type: text } }
reasons: { SHORT_EMPLOYMENT: a, EMPLOYMENT_NOT_GIVEN: b, VEHICLE_TYPE: c }
stages:
${stage}`);
  const { score, rate } = decide(policy, { vehicle: 'van' }).stages[0].values;
  expect([score.value, rate.value]).toEqual(['550', '0.11']);
});
