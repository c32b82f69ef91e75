import { describe, expect, test } from 'vitest';
import { principalReasons } from '../../../src/notices/content/reasons.ts';
import { assess, compilePolicy, inputsOf, reasonFor } from '../../../src/policy/index.ts';
import { shippedPolicies } from '../../../src/products/shipped-files.ts';

const policies = shippedPolicies();
const policyOf = (key) => policies.find(({ product }) => product === key);

function reasonsFor(policy, changes, chosen = []) {
  const examples = policy.fields.filter((it) => it.required).map((it) => [it.name, it.example]);
  const fields = { ...Object.fromEntries(examples), ...changes };
  const inputs = inputsOf(policy, fields);
  const { stages, assessment } = assess(policy, inputs);
  const reasons = [...chosen.map((code) => reasonFor(policy, code)), ...assessment.reasons];
  return principalReasons(policy, { reasons, chosen, inputs, stages, given: Object.keys(fields) });
}

const HISTORY = 'The credit history, as the credit bureau rates it, is not strong enough';
const AMOUNT = 'The amount requested is high for the monthly income';
const REVENUE = 'Annual revenue is too low for the amount requested';
const DEBT = 'Existing debt is too high for the income';

test.each([
  ['fintech', { creditScore: 400 }, [HISTORY]],
  ['fintech', {}, ['No credit history was available']],
  ['fintech', { creditScore: 660 }, [AMOUNT]],
  ['fintech', { creditScore: 560 }, [HISTORY, AMOUNT]],
  ['fintech', { creditScore: 640, requestedAmount: 2_000_000 }, [AMOUNT, HISTORY]],
  ['fintech', { creditScore: 700, requestedAmount: 800_000 }, [AMOUNT]],
  ['banking', { annualIncome: 40_000 }, ['Income is too low for the amount requested']],
  ['healthcare', { annualRevenue: 300_000 }, [REVENUE]],
  ['healthcare', { debtToIncome: 0.9 }, [DEBT]],
  ['healthcare', { annualRevenue: 300_000, debtToIncome: 0.9 }, [REVENUE, DEBT]],
  ['healthcare', { annualRevenue: 300_000, debtToIncome: 2 }, [DEBT, REVENUE]],
])('%s with %j names its factors', (product, changes, texts) => {
  expect(reasonsFor(policyOf(product), changes).reasons.map(({ text }) => text)).toEqual(texts);
});

test.each(policies)('no rule of $product on its score leaves a bare reason', (policy) => {
  const rules = policy.stages.flatMap((it) => it.rules).filter(({ reads }) => reads.has('score'));
  const bare = rules.filter(
    (it) => !policy.notice.factors.has(it.reason) && !it.basis.scorecards.length,
  );
  expect(bare.map(({ reason }) => reason)).toEqual([]);
});

test("a reviewer's reasons are all kept, beside the two greatest factors", () => {
  const chosen = ['INCOME_LOW', 'DTI_TOO_HIGH', 'PAST_DELINQUENCY', 'UTILIZATION_HIGH'];
  const { reasons } = reasonsFor(
    policyOf('personal-loan'),
    { purpose: 'small_business', recentInquiries: 0 },
    chosen,
  );
  expect(reasons.map(({ code }) => code)).toEqual([
    ...chosen,
    'CREDIT_HISTORY_WEAK',
    'LOAN_PURPOSE',
  ]);
});

test('a score that no factor lowered is dropped beside another reason, and flagged alone', () => {
  const banking = policyOf('banking');
  expect(reasonsFor(banking, { country: 'FR' }, ['BORDERLINE_SCORE'])).toMatchObject({
    reasons: [{ code: 'JURISDICTION_REVIEW' }],
    isBare: false,
  });
  expect(reasonsFor(banking, {}, ['BORDERLINE_SCORE']).isBare).toBe(true);
});

describe("a policy's notice section", () => {
  const { source } = policyOf('fintech');
  test.each([
    [
      'reasons: [LOW_RISK_SCORE, BORDERLINE_SCORE]',
      'reasons: [SANCTIONS_MATCH]',
      'kept from applicants',
    ],
    ['lost: approveAt - creditScore', 'lost: kycPassed', 'a number'],
    ['ifMissing: { creditScore', 'ifMissing: { incomeMonthly', 'never missing'],
    ['\nnotice:', '\nnotice:\n  creditReport: { bureauName: race }', 'No notice reads it'],
  ])('refuses, in place of %j, %j', (sound, faulty, message) => {
    expect(() => compilePolicy(source.replace(sound, faulty))).toThrow(message);
  });
});
