import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applicantReasons, compilePolicy, withParameters } from '../../../src/policy/index.ts';
import { ORACLES, summary } from './oracles.ts';
import { BANDED_FACTORS } from './personal-loan-card.ts';
import { applications, RUNS } from './random-applications.ts';
import { decide, exampleOf, shipped } from './support.ts';

const policy = shipped['personal-loan'];
const scoreOf = (application) => Number(decide(policy, application).assessment.score);
const STEPS = { integer: 1, money: 0.01, fraction: 0.0001 };
const nudged = (value, step) => (Number(value) + step).toFixed(4).replace(/\.?0+$/, '');
const stepOf = (name) => STEPS[policy.fields.find((field) => field.name === name).type];

const edges = Object.entries(BANDED_FACTORS).flatMap(([name, [, list]]) =>
  list.map((edge) =>
    name === 'amountToIncome' ? ['requestedAmount', Math.round(edge * 65_000)] : [name, edge],
  ),
);

test.each(edges)('the points change exactly at %s %s', (name, edge) => {
  const [below, at] = [-stepOf(name), 0].map((step) => {
    const application = { ...exampleOf(policy), [name]: nudged(edge, step) };
    const assessment = summary(decide(policy, application).assessment);
    expect(assessment).toEqual(ORACLES['personal-loan'](application));
    return assessment.score;
  });
  expect(below).not.toBe(at);
});

test.each([
  ['creditScore', 1],
  ['annualIncome', 1],
  ['requestedAmount', -1],
  ['debtToIncome', -1],
  ['recentInquiries', -1],
  ['revolvingUtilization', -1],
  ['delinquencies', -1],
  ['publicRecords', -1],
])('the score moves one way only with %s', async (name, direction) => {
  const property = fc.property(applications(policy), applications(policy), (base, other) => {
    const [low, high] = [base[name] ?? 0, other[name] ?? 0].sort((a, b) => a - b);
    const gain = scoreOf({ ...base, [name]: high }) - scoreOf({ ...base, [name]: low });
    expect(gain * direction >= 0).toBe(true);
  });
  await fc.assert(property, { ...RUNS, numRuns: 200 });
});

test('an applicant who is not approved is told one to four factors, in order of rank', async () => {
  const property = fc.property(applications(policy), (application) => {
    // Under two cents a month, the loan has no price.
    fc.pre(application.requestedAmount >= application.termMonths / 40);
    const { recommendation, reasons, score } = decide(policy, application).assessment;
    expect(score).toMatch(/^\d+$/);
    expect(reasons.length > 0).toBe(recommendation !== 'APPROVE');
    expect(reasons.length).toBeLessThanOrEqual(4);
    expect(reasons.filter(({ code }) => !policy.factorReasons.has(code))).toEqual([]);
    expect(applicantReasons(policy, reasons)).toEqual(reasons);
  });
  await fc.assert(property, { ...RUNS, numRuns: 500 });
});

test.each([
  [579, '0.219'],
  [580, '0.179'],
  [599, '0.179'],
  [600, '0.149'],
  [619, '0.149'],
  [620, '0.119'],
  [659, '0.119'],
  [660, '0.079'],
])('a score of %i is priced at %s', (score, rate) => {
  const shifted = compilePolicy(policy.source.replace('base: 374', `base: ${374 + score - 601}`));
  const { stages, assessment } = decide(shifted, exampleOf(policy));
  expect([assessment.score, stages.at(-1).values.rate.value]).toEqual([String(score), rate]);
});

test('the cut-offs are parameters', () => {
  const stricter = withParameters(policy.source, [{ name: 'declineBelow', value: 602 }]);
  const { assessment } = decide(compilePolicy(stricter), exampleOf(policy));
  expect(assessment.recommendation).toBe('DECLINE');
});
