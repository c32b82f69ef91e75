import { expect, test } from 'vitest';
import { briefOf } from '../../../src/assistant/case/brief.ts';
import { composeSummary } from '../../../src/assistant/case/compose.ts';
import { withheldFor } from '../../../src/assistant/case/withholding.ts';
import { compilePolicy } from '../../../src/policy/index.ts';
import { WITH_FACTS } from '../../support/policies.ts';
import { decided, factsOf, shipped } from './facts.ts';

const wealth = shipped('wealth-loan');
const summary = (facts) => composeSummary(facts, briefOf(facts));

test('a referral gives why, the figures against their limits, and what to check', () => {
  const fields = { requestedAmount: 1500000.5, collateralValue: 9000000, existingDebt: 90000 };
  expect(summary(factsOf(wealth, fields))).toBe(
    `Portfolio-backed loan, USD 1,500,000.50. Referred to a reviewer.

Why
- Existing debt is too high for the income (DTI_TOO_HIGH). Debt to income is 50%, above the limit of 45%.
- The amount requested is above the standard lending limit (HIGH_VALUE). Requested amount is USD 1,500,000.50, above the single-approver limit of USD 1,000,000.

Within the limits
- Loan to value is 20.8%, below the limit of 75%.

What to check
- Check against the evidence: annual income (USD 180,000) and existing debt (USD 90,000).
- An approval needs a second person.`,
  );
});

test('a figure just over its limit does not read as the limit', () => {
  const text = summary(factsOf(wealth, { existingDebt: 81001 }));
  expect(text).toContain('Debt to income is 45.001%, above the limit of 45%.');
  expect(text).toContain('Loan to value is 75%, exactly at the limit of 75%.');
});

test("a scorecard's referral gives the cut-offs and what each factor cost", () => {
  const fields = { purpose: 'small_business', recentInquiries: 0 };
  expect(summary(factsOf(shipped('personal-loan'), fields))).toMatch(
    /Score is \d+, above the decline cut-off.*\(LOAN_PURPOSE\)\. Purpose: small business, which cost \d+ points/s,
  );
});

test('a match, a missing document and a silent service each get their next step', () => {
  const facts = {
    '#screening': 'match',
    '#document:bank_statement': false,
    '#call:bureau': 'unavailable',
  };
  const text = summary(factsOf(compilePolicy(WITH_FACTS), { requestedAmount: 6000 }, { facts }));
  expect(text).toContain('On hold.');
  expect(text).toContain('- Have compliance compare the applicant with the listed party.');
  expect(text).toContain('- Get the bank statement attached, then have the policy run again.');
  expect(text).toMatch(
    /\(SERVICE_UNAVAILABLE\).*\(RULE_NOT_EVALUATED\)|\(RULE_NOT_EVALUATED\).*\(SERVICE_UNAVAILABLE\)/s,
  );
});

test('a referral that skipped a stage says so, and a hold says who can lift it', () => {
  const healthcare = shipped('healthcare');
  const skipped = /The policy skipped “.+”, so judge that part yourself/;
  expect(summary(factsOf(healthcare, { containsHealthData: true }))).toMatch(skipped);
  expect(summary(factsOf(healthcare, { requestedAmount: 450000 }))).not.toMatch(skipped);
  expect(summary(factsOf(healthcare, { consentGiven: false }))).toContain('compliance can correct');
});

test('a price that is not what was asked for, or cannot be computed, is explained as that', () => {
  const { source } = shipped('personal-loan');
  const priced = (amount) =>
    summary(
      factsOf(compilePolicy(source.replace('  amount: requestedAmount', `  amount: ${amount}`)), {
        requestedAmount: 12000,
        termMonths: 36,
      }),
    );
  expect(priced('requestedAmount / 2')).toContain(
    '(TERMS_NOT_OFFERED). The policy can offer USD 6,000 over 36 months.',
  );
  expect(priced('requestedAmount - 12000')).toContain('(NOT_PRICED). The amount must be above 0.');
});

test('a rationale says who decided, and what an approval set aside', () => {
  const referred = factsOf(wealth, { jurisdiction: 'CH' });
  const text = summary(decided(referred, 'APPROVED', { decidedBy: ['someone'] }));
  expect(text).toMatch(
    /Approved by a reviewer after a referral\.\n\nApproved despite\n.*LTV_TOO_HIGH/,
  );
  expect(text).not.toContain('What to check');
  expect(summary(decided(factsOf(wealth), 'APPROVED'))).toContain(
    'by the policy, as no rule fired',
  );
});

test('a withheld reason counts even in a stage that a decline skipped', () => {
  const policy = compilePolicy(
    `${wealth.source}\nassistant: { withholdOn: [DOCUMENTS_MISSING] }`.replace(
      'final: true',
      'final: false',
    ),
  );
  const declined = (documentsComplete) => factsOf(policy, { kycPassed: false, documentsComplete });
  expect(declined(false).standing.reasons.map(({ code }) => code)).toEqual(['KYC_FAILED']);
  expect([withheldFor(declined(false)), withheldFor(declined(true))]).toEqual(['reason', null]);
});

test("a reviewer's decline for a hold's reason keeps the case from the model", () => {
  const facts = factsOf(shipped('wealth-underwriting'), { requestedAmount: 1000000 });
  expect(withheldFor(decided(facts, 'DECLINED'))).toBeNull();
  expect(withheldFor(decided(facts, 'DECLINED', { reasons: [{ code: 'AML_FLAG' }] }))).toBe('held');
});
