import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilePolicy } from '../../../src/policy/index.ts';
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
