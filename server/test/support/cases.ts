const withFields =
  (product, fields) =>
  (changes = {}, rest = {}) => ({
    product,
    fields: { applicantId: 'applicant-1', ...fields, ...changes },
    ...rest,
  });

const KENYAN = { country: 'KE', kycPassed: true, incomeMonthly: 120000, requestedAmount: 300000 };

export const approvedCase = withFields('fintech', { ...KENYAN, creditScore: 680 });
export const borderlineCase = withFields('fintech', { ...KENYAN, creditScore: 620 });
export const declinedCase = withFields('fintech', { ...KENYAN, creditScore: 400 });

export const heldCase = withFields('banking', {
  country: 'US',
  annualIncome: 120000,
  requestedAmount: 25000,
  kycPassed: true,
  sanctionsHit: true,
});

/** An approval of this one needs a second person. */
export const highValueCase = withFields('wealth-loan', {
  jurisdiction: 'US-NY',
  requestedAmount: 1500000,
  annualIncome: 900000,
  existingDebt: 0,
  collateralValue: 9000000,
  kycPassed: true,
});
