/**
 * The shipped products, worked out a second time without the evaluator or its number class: money
 * in whole cents, fractions in ten-thousandths, and every ratio compared by cross-multiplying.
 */

import { BANDED_FACTORS, BASE_POINTS, PURPOSE_POINTS } from './personal-loan-card.ts';

function scaled(value, places) {
  const [whole, fraction = ''] = String(value).split('.');
  if (fraction.length > places) throw new Error(`${value} is too fine for the oracle`);
  return BigInt(whole + fraction.padEnd(places, '0'));
}

const cents = (value) => scaled(value, 2);
const tenThousandths = (value) => scaled(value, 4);
const excess = (amount, limit) => (amount > limit ? amount - limit : 0n);
const atLeast = (amount, floor) => floor + excess(amount, floor);
const atMost = (amount, cap) => amount - excess(amount, cap);
const given = (value) => value !== undefined && value !== null;

function nearest(numerator, denominator) {
  if (numerator < 0n) return -nearest(-numerator, denominator);
  return numerator / denominator + (2n * (numerator % denominator) >= denominator ? 1n : 0n);
}

/** Each stage maps a reason code to its effect, or to false if its rule does not fire. */
function verdict(stages, score = null) {
  const fired = stages.flatMap(Object.entries).filter(([, effect]) => effect);
  const having = (list, ...effects) =>
    list.filter(([, effect]) => effects.includes(effect)).map(([code]) => code);
  const declines = stages
    .map((stage) => having(Object.entries(stage), 'decline', 'final'))
    .find((list) => list.length > 0);
  return {
    recommendation: declines ? 'DECLINE' : fired.length > 0 ? 'REVIEW' : 'APPROVE',
    score: score === null ? null : String(score),
    reasons: declines ?? fired.map(([code]) => code),
    holds: having(fired, 'hold', 'final'),
    needsSecondApproval: having(fired, 'second').length > 0,
  };
}

function basic(fields) {
  const tooMuch = 100n * cents(fields.requestedAmount) >= 35n * 12n * cents(fields.incomeMonthly);
  return verdict([{ INCOME_INSUFFICIENT: tooMuch && 'decline' }]);
}

function fintech(fields) {
  const compliance = {
    KYC_FAILED: !fields.kycPassed && 'final',
    UNSUPPORTED_JURISDICTION: fields.country !== 'KE' && fields.country !== 'UG' && 'final',
    UNDER_AGE: given(fields.age) && fields.age < 18 && 'final',
  };
  if (Object.values(compliance).some(Boolean)) return verdict([compliance]);
  const amount = cents(fields.requestedAmount);
  const income = cents(fields.incomeMonthly);
  const bureau = BigInt(fields.creditScore ?? 500);
  const score = nearest(bureau * 12n * income - 100n * amount, 12n * income);
  const scoring = {
    LOW_RISK_SCORE: score < 550n && 'decline',
    BORDERLINE_SCORE: score >= 550n && score < 650n && 'refer',
    AMOUNT_ABOVE_AUTO_LIMIT: amount > 6n * income && 'refer',
  };
  return verdict([scoring], score);
}

function banking(fields) {
  const amount = cents(fields.requestedAmount);
  const income = cents(fields.annualIncome);
  const band = income > 4n * amount ? 820 : income > 2n * amount ? 690 : 540;
  const score = fields.sanctionsHit ? 300 : band;
  const isDeclined = 4n * income < amount;
  const rules = {
    INCOME_INSUFFICIENT: isDeclined && 'decline',
    KYC_INCOMPLETE: !fields.kycPassed && 'hold',
    SANCTIONS_HIT: fields.sanctionsHit && 'hold',
    EMPLOYMENT_UNVERIFIED: fields.employmentStatus === 'unemployed' && 'refer',
    JURISDICTION_REVIEW: !['US', 'CA', 'GB'].includes(fields.country) && 'refer',
    BORDERLINE_SCORE: score < 720 && 'refer',
    POLITICALLY_EXPOSED: fields.politicallyExposed === true && 'refer',
    RESIDENCY_NOT_APPROVED: fields.residencyApproved === false && 'hold',
  };
  return verdict([rules], isDeclined ? null : score);
}

function wealthLoan(fields) {
  const amount = cents(fields.requestedAmount);
  const debt = cents(fields.existingDebt);
  const income = atLeast(cents(fields.annualIncome), 100n);
  const lendableMills = atLeast(8n * cents(fields.collateralValue), 1000n);
  const amountMills = 10n * amount;
  const ltvPercent = /^CH(-|$)/.test(fields.jurisdiction) ? 60n : 75n;
  const share = tenThousandths(fields.largestHoldingShare ?? 0);
  const score = nearest(
    50n * (debt * lendableMills + amountMills * income),
    income * lendableMills,
  );
  const rules = {
    KYC_FAILED: !fields.kycPassed && 'final',
    DTI_TOO_HIGH: 100n * debt > 45n * income && 'refer',
    LTV_TOO_HIGH: 100n * amountMills > ltvPercent * lendableMills && 'refer',
    COLLATERAL_CONCENTRATED: share > 4000n && 'refer',
    DOCUMENTS_MISSING: fields.documentsComplete === false && 'refer',
    HIGH_VALUE: amount > 100_000_000n && 'second',
  };
  return verdict([rules], fields.kycPassed ? score : null);
}

function healthcare(fields) {
  const compliance = {
    CONSENT_MISSING: !fields.consentGiven && 'hold',
    RESIDENCY_NOT_APPROVED: !fields.residencyApproved && 'hold',
    SENSITIVE_DATA: fields.containsHealthData === true && 'refer',
  };
  if (Object.values(compliance).some(Boolean)) return verdict([compliance]);
  const isStrong = cents(fields.annualRevenue) > 3n * cents(fields.requestedAmount);
  const debtPoints = atMost(25n * tenThousandths(fields.debtToIncome), 400_000n);
  const score = (isStrong ? 200_000n : 500_000n) + debtPoints;
  const scoring = {
    MEDIUM_RISK: score > 300_000n && score <= 600_000n && 'refer',
    HIGH_RISK: score > 600_000n && 'decline',
  };
  return verdict([scoring], Number(score) / 10_000);
}

function wealthUnderwriting(fields) {
  const level = { low: 1, medium: 2, high: 3 };
  const worth = atLeast(cents(fields.netWorth), 100n);
  const isTooRisky = (level[fields.productRisk] ?? 0) > level[fields.riskTolerance];
  const rules = {
    KYC_INCOMPLETE: fields.kycStatus !== 'verified' && 'hold',
    AML_FLAG: fields.amlFlag && 'hold',
    CONCENTRATION_TOO_HIGH: 4n * cents(fields.requestedAmount) > worth && 'refer',
    UNSUITABLE_RISK: isTooRisky && 'refer',
  };
  return verdict([rules]);
}

function personalLoan(fields) {
  const income = atLeast(cents(fields.annualIncome), 100n);
  const reaches = (name, edge) =>
    name === 'amountToIncome'
      ? 10_000n * cents(fields.requestedAmount) >= tenThousandths(edge) * income
      : tenThousandths(fields[name]) >= tenThousandths(edge);
  const factors = Object.entries(BANDED_FACTORS).map(([name, [reason, edges, points, absent]]) =>
    absent !== undefined && !given(fields[name])
      ? ['CREDIT_FILE_INCOMPLETE', absent, Math.max(...points)]
      : [reason, points[edges.filter((edge) => reaches(name, edge)).length], Math.max(...points)],
  );
  factors.push(['LOAN_PURPOSE', PURPOSE_POINTS[fields.purpose], PURPOSE_POINTS.credit_card]);
  let score = BASE_POINTS;
  const lost = {};
  for (const [reason, points, best] of factors) {
    score += points;
    if (points < best) lost[reason] = (lost[reason] ?? 0) + best - points;
  }
  const principal = Object.keys(lost)
    .sort((a, b) => lost[b] - lost[a])
    .slice(0, 4);
  const effect = score < 560 ? 'decline' : score < 580 && 'refer';
  const isTooSmall = cents(fields.requestedAmount) < 2n * BigInt(fields.termMonths);
  const rules = Object.fromEntries(principal.map((reason) => [reason, effect]));
  return verdict([{ ...rules, NOT_PRICED: isTooSmall && 'refer' }], score);
}

export const ORACLES = {
  basic,
  fintech,
  banking,
  'wealth-loan': wealthLoan,
  healthcare,
  'wealth-underwriting': wealthUnderwriting,
  'personal-loan': personalLoan,
};

/** An assessment in the form that the oracles give. */
export function summary({ recommendation, score, reasons, holds, needsSecondApproval }) {
  const codes = (list) => list.map((reason) => reason.code);
  return {
    recommendation,
    score,
    reasons: codes(reasons),
    holds: codes(holds),
    needsSecondApproval,
  };
}
