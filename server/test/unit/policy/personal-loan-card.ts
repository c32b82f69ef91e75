/**
 * The shipped scorecard, written out a second time for its oracle. Each factor has its reason, the
 * edges between its bands, the points of those bands, and the points for an absent value.
 */
// biome-ignore format: a line per list is easier to check against the policy
export const BANDED_FACTORS = {
  creditScore: ['CREDIT_HISTORY_WEAK',
    [655, 665, 675, 685, 695, 705, 715, 730, 740, 760, 780, 795],
    [0, 7, 11, 16, 21, 26, 31, 37, 44, 51, 61, 70, 78]],
  recentInquiries: ['TOO_MANY_INQUIRIES', [1, 2, 3, 4, 6, 8], [69, 60, 52, 43, 31, 14, 0], 56],
  annualIncome: ['INCOME_LOW',
    [20000, 26000, 35000, 41000, 48000, 55000, 65000, 75000, 90000, 116000, 150000],
    [0, 6, 10, 14, 17, 19, 22, 24, 27, 31, 35, 38]],
  requestedAmount: ['AMOUNT_HIGH',
    [2000, 3000, 4500, 5500, 7000, 8000, 10000, 12000, 15000, 20000, 22000, 25000],
    [48, 46, 44, 41, 39, 36, 33, 30, 24, 17, 10, 2, 0]],
  amountToIncome: ['INCOME_INSUFFICIENT',
    [0.04, 0.05, 0.08, 0.1, 0.13, 0.15, 0.18, 0.21, 0.25, 0.32, 0.38, 0.46],
    [19, 18, 17, 16, 15, 14, 13, 12, 10, 8, 5, 2, 0]],
  revolvingUtilization: ['UTILIZATION_HIGH',
    [0.05, 0.15, 0.3, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95],
    [18, 17, 14, 12, 11, 9, 7, 5, 3, 1, 0], 10],
  debtToIncome: ['DTI_TOO_HIGH',
    [0.03, 0.06, 0.08, 0.1, 0.13, 0.15, 0.17, 0.19, 0.24, 0.25],
    [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]],
  delinquencies: ['PAST_DELINQUENCY', [1, 2], [6, 3, 0], 6],
  publicRecords: ['PUBLIC_RECORD', [1], [31, 0], 29],
};

export const BASE_POINTS = 374;

export const PURPOSE_POINTS = {
  debt_consolidation: 41,
  credit_card: 50,
  home_improvement: 19,
  major_purchase: 37,
  small_business: 0,
  educational: 12,
  other: 23,
};
