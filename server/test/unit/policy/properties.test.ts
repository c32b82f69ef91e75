import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { conclude, evaluateStage, inputsOf } from '../../../src/policy/index.ts';
import { ORACLES, summary } from './oracles.ts';
import { cleaned, decide, exampleOf, PRODUCTS, shipped } from './support.ts';

const RUNS = { seed: 20_240_611, numRuns: 2_000 };

function decimal(units, places) {
  const digits = String(units).padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function wildValue(field) {
  switch (field.type) {
    case 'money': {
      const min = field.above === null ? 0n : 1n;
      const upTo = (max) => fc.bigInt({ min, max: BigInt(Math.round(max)) });
      return fc
        .oneof(upTo(200), upTo(field.example * 100), upTo(field.example * 500), upTo(1e15 - 1))
        .map((cents) => decimal(cents, 2));
    }
    case 'fraction':
      return fc.nat(Number(field.max ?? 3) * 10_000).map((units) => decimal(units, 4));
    case 'integer':
      return fc.integer({ min: Number(field.min), max: Number(field.max ?? 40) });
    case 'boolean':
      return fc.boolean();
    case 'choice':
      return fc.constantFrom(...field.choices);
    case 'country':
    case 'code':
      return fc.constantFrom('KE', 'UG', 'US', 'CA', 'GB', 'CH', 'NO', field.example);
    default:
      return fc.constant(field.example);
  }
}

/** Each field keeps its example half the time, so that later stages and approvals are reached. */
function applications(policy) {
  const fields = policy.fields.filter((field) => field.class === 'decision');
  const arbitraries = fields.map((field) => {
    const value = fc.oneof(fc.constant(field.example), wildValue(field));
    return [field.name, field.required ? value : fc.option(value)];
  });
  return fc
    .record(Object.fromEntries(arbitraries))
    .map((changes) => ({ ...exampleOf(policy), ...changes }));
}

const throughJson = (value) => JSON.parse(JSON.stringify(value));

describe.each(PRODUCTS)('%s', (product) => {
  const policy = shipped[product];

  test('agrees with its oracle', () => {
    const seen = new Set();
    const property = fc.property(applications(policy), (application) => {
      const { assessment } = decide(policy, application);
      seen.add(assessment.recommendation);
      expect(summary(assessment)).toEqual(ORACLES[product](application));
    });
    fc.assert(property, RUNS);
    expect(seen).toContain('APPROVE');
    expect(seen.size).toBeGreaterThan(1);
  });

  test('never approves past a decline or a hold, in whichever stage it stands', () => {
    const property = fc.property(applications(policy), (application) => {
      const inputs = inputsOf(policy, cleaned(policy, application));
      const everyStage = [];
      for (const index of policy.stages.keys()) {
        everyStage.push(evaluateStage(policy, index, inputs, everyStage));
      }
      const fired = everyStage
        .flatMap((stage) => stage.rules)
        .filter((rule) => rule.outcome !== 'passed');
      const holds = fired.filter((rule) => rule.effect === 'hold').map((rule) => rule.reason);
      const assessment = summary(decide(policy, application).assessment);
      expect(assessment.recommendation === 'APPROVE').toBe(fired.length === 0);
      expect(assessment.holds).toEqual(expect.arrayContaining(holds));
    });
    fc.assert(property, RUNS);
  });

  test('decides alike node by node through JSON, and leaves by a declared exit', () => {
    const property = fc.property(applications(policy), (application) => {
      const inputs = throughJson(inputsOf(policy, cleaned(policy, application)));
      let stages = [];
      let assessment = null;
      while (!assessment) {
        stages = throughJson([...stages, evaluateStage(policy, stages.length, inputs, stages)]);
        assessment = conclude(policy, inputs, stages);
      }
      expect(decide(policy, application)).toStrictEqual({ stages, assessment });
      expect(policy.stages[stages.length - 1].exits).toContain(assessment.recommendation);
    });
    fc.assert(property, { ...RUNS, numRuns: 500 });
  });
});
