import { describe, expect, test } from 'vitest';
import { applicantReasons, compilePolicy, currencyOf } from '../../../src/policy/index.ts';
import { BOUNDARY_CASES, EDITED_CASES } from './boundary-cases.ts';
import { ORACLES, summary } from './oracles.ts';
import { cleaned, codes, decide, exampleOf, PRODUCTS, shipped, sourceOf } from './support.ts';

function inBrief({ recommendation, score, reasons }) {
  return [recommendation, score ?? '-', ...codes(reasons)].join(' ');
}

function decideExample(product, changes = {}) {
  return decide(shipped[product], { ...exampleOf(shipped[product]), ...changes });
}

function decideEdited(product, [before, after]) {
  const policy = compilePolicy(sourceOf(product).replace(before, after));
  return decide(policy, exampleOf(policy));
}

function numberOf({ value }) {
  const [numerator, denominator = 1] = value.split('/');
  return numerator / denominator;
}

/** Whether the check lies on its threshold (0), or within a small step below (-1) or above (1). */
function sideOf({ subject, threshold }) {
  if (subject.value === null) return null;
  const gap = numberOf(subject) - numberOf(threshold);
  const step = { money: 0.011, percent: 0.00011, number: 1 }[subject.format];
  return Math.abs(gap) <= step ? Math.sign(gap) : null;
}

describe.each(PRODUCTS)('%s', (product) => {
  const policy = shipped[product];
  const cases = BOUNDARY_CASES[product];
  const editedCases = EDITED_CASES[product] ?? [];

  test.each(cases)('%j gives %s', (changes, expected) => {
    const { assessment } = decideExample(product, changes);
    expect(inBrief(assessment)).toBe(expected);
    expect(summary(assessment)).toEqual(ORACLES[product]({ ...exampleOf(policy), ...changes }));
  });

  test.each(editedCases)('the edit %j gives %s', (edit, expected) => {
    expect(inBrief(decideEdited(product, edit).assessment)).toBe(expected);
  });

  const rules = policy.stages.flatMap((stage, stageIndex) =>
    stage.name === 'screening'
      ? []
      : stage.rules.map((rule, ruleIndex) => [rule.reason, stageIndex, ruleIndex]),
  );

  test.each(rules)('the rule for %s has its boundary cases', (_, stageIndex, ruleIndex) => {
    const results = [
      ...cases.map(([changes]) => decideExample(product, changes)),
      ...editedCases.map(([edit]) => decideEdited(product, edit)),
    ].flatMap(({ stages }) => stages[stageIndex]?.rules[ruleIndex] ?? []);
    expect(new Set(results.map((result) => result.outcome))).toEqual(new Set(['fired', 'passed']));
    for (const [index, { subject }] of results[0].checks.entries()) {
      if (!['money', 'percent', 'number'].includes(subject.format)) continue;
      const sides = results.map((result) => sideOf(result.checks[index]));
      expect(sides).toEqual(expect.arrayContaining([-1, 0, 1]));
    }
  });

  test('has its key and the fields common to all products', () => {
    const fields = policy.fields.map((field) => `${field.name} ${field.class} ${field.required}`);
    expect(policy.product).toBe(product);
    expect(fields).toEqual(
      expect.arrayContaining([
        'applicantId identifying true',
        'requestedAmount decision true',
        ...['fullName', 'dateOfBirth', 'email', 'address', 'taxId'].map(
          (name) => `${name} identifying false`,
        ),
        'channel decision false',
        ...['race', 'ethnicity', 'sex'].map((name) => `${name} monitoring false`),
      ]),
    );
  });
});

test.each([
  ['basic', {}, 'USD'],
  ['fintech', { country: ' ke ' }, 'KES'],
  ['fintech', { country: 'UG' }, 'UGX'],
  ['fintech', { country: 'TZ' }, 'USD'],
  ['banking', { country: 'CA' }, 'CAD'],
  ['banking', { country: 'GB' }, 'GBP'],
  ['banking', { country: 'US' }, 'USD'],
  ['healthcare', { country: 'GB' }, 'USD'],
])('%s with %j is in %s', (product, changes, currency) => {
  const policy = shipped[product];
  expect(currencyOf(policy, cleaned(policy, { ...exampleOf(policy), ...changes }))).toBe(currency);
});

test.each([
  ['banking', { sanctionsHit: true }, { kycPassed: false }],
  ['banking', { politicallyExposed: true }, { kycPassed: false }],
  ['banking', { sanctionsHit: true, politicallyExposed: true }, { kycPassed: false }],
  ['wealth-underwriting', { amlFlag: true }, { kycStatus: 'pending' }],
])('under %s, an applicant cannot tell %j from %j', (product, flagged, innocent) => {
  const others = product === 'banking' ? { country: 'FR' } : { productRisk: 'high' };
  const told = (changes) => {
    const { assessment } = decideExample(product, { ...others, ...changes });
    return applicantReasons(shipped[product], assessment.reasons);
  };
  expect(told(flagged)).toHaveLength(2);
  expect(told(flagged)).toEqual(told(innocent));
});

test('a debt of exactly 45% passes on each of 100,000 incomes, where floats refer some', () => {
  const policy = shipped['wealth-loan'];
  const application = {
    applicantId: 'a',
    requestedAmount: 1,
    jurisdiction: 'US',
    collateralValue: 10,
    kycPassed: true,
  };
  let referred = 0;
  let referredByFloats = 0;
  for (let annualIncome = 30_000; annualIncome < 130_000; annualIncome++) {
    const existingDebt = (annualIncome * 45) / 100;
    const { assessment } = decide(policy, { ...application, annualIncome, existingDebt });
    if (assessment.recommendation !== 'APPROVE') referred++;
    if (existingDebt / annualIncome > 0.45) referredByFloats++;
  }
  expect({ referred, referredByFloats }).toEqual({ referred: 0, referredByFloats: 624 });
});

test.each([
  ['hides: [BORDERLINE_SCOR]', /not declared under "reasons". Did you mean "BORDERLINE_SCORE"/],
  ['hides: [KYC_INCOMPLETE]', /cannot hide itself/],
])('%s is a fault', (hides, message) => {
  const source = shipped.banking.source.replace('hides: [BORDERLINE_SCORE]', hides);
  expect(() => compilePolicy(source)).toThrow(message);
});
