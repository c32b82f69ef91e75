import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { conclude, evaluateStage, inputsOf } from '../../../src/policy/index.ts';
import { ORACLES, summary } from './oracles.ts';
import { applications, RUNS } from './random-applications.ts';
import { cleaned, decide, PRODUCTS, shipped } from './support.ts';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(PRODUCTS)('%s', (product) => {
  const policy = shipped[product];
  const inputsFor = (application) => ({
    ...policy.assumedFacts,
    ...inputsOf(policy, cleaned(policy, application)),
  });

  test('agrees with its oracle', async () => {
    const seen = new Set();
    const property = fc.property(applications(policy), (application) => {
      const { assessment } = decide(policy, application);
      seen.add(assessment.recommendation);
      expect(summary(assessment)).toEqual(ORACLES[product](application));
    });
    await fc.assert(property, RUNS);
    expect(seen).toContain('APPROVE');
    expect(seen.size).toBeGreaterThan(1);
  });

  test('never approves past a decline or a hold, in whichever stage it stands', async () => {
    const property = fc.property(applications(policy), (application) => {
      const inputs = inputsFor(application);
      const everyStage = [];
      for (const index of policy.stages.keys()) {
        everyStage.push(evaluateStage(policy, index, inputs, everyStage));
      }
      const fired = everyStage
        .flatMap((stage) => stage.rules)
        .filter((rule) => rule.outcome !== 'passed');
      const holds = fired.filter((rule) => rule.effect === 'hold').map((rule) => rule.reason);
      const assessment = summary(decide(policy, application).assessment);
      const isClear = fired.length === 0 && !assessment.reasons.includes('NOT_PRICED');
      expect(assessment.recommendation === 'APPROVE').toBe(isClear);
      expect(assessment.holds).toEqual(expect.arrayContaining(holds));
    });
    await fc.assert(property, RUNS);
  });

  test('decides alike node by node through JSON, and leaves by a declared exit', async () => {
    const property = fc.property(applications(policy), (application) => {
      const inputs = throughJson(inputsFor(application));
      let stages = [];
      let assessment = null;
      while (!assessment) {
        stages = throughJson([...stages, evaluateStage(policy, stages.length, inputs, stages)]);
        assessment = conclude(policy, inputs, stages);
      }
      expect(decide(policy, application)).toStrictEqual({ stages, assessment });
      expect(policy.stages[stages.length - 1].exits).toContain(assessment.recommendation);
    });
    await fc.assert(property, { ...RUNS, numRuns: 500 });
  });
});
