import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventFields } from '../../src/demo/invent.ts';
import { assess, checkFields, inputsOf } from '../../src/policy/index.ts';
import { shippedPolicies } from '../../src/products/shipped-files.ts';

test.each(shippedPolicies())(
  'invented $product applications are valid, and vary in outcome',
  async (policy) => {
    const draws = await fc.sample(fc.noBias(fc.integer({ min: 0, max: 9999 })), {
      seed: 1,
      numRuns: 10_000,
    });
    const random = () => draws.pop() / 10_000;
    const recommendations = new Set();
    for (let serial = 0; serial < 200; serial += 1) {
      const checked = checkFields(policy, inventFields(policy.fields, String(serial), random));
      expect(checked.faults).toBeUndefined();
      recommendations.add(
        assess(policy, inputsOf(policy, checked.fields)).assessment.recommendation,
      );
    }
    expect(recommendations).toContain('APPROVE');
    expect(recommendations.size).toBeGreaterThan(1);
  },
);
