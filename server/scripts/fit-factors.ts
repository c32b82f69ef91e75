import type { Loan } from './fit-loans.ts';

export interface Factor {
  name: Exclude<keyof Loan['fields'], 'purpose'> | 'amountToIncome';
  reason: string;
  /** Band edges are rounded to a multiple of this. */
  step: number;
  /** A measure that can only add to risk as it rises. It fixes the factor's direction and shape. */
  risk(value: number): number;
  isOptional?: boolean;
}

const asItIs = (value: number) => value;
const upTo = (cap: number) => (value: number) => Math.min(value, cap);

/** The candidates. One that the loans do not bear out gets no points. */
export const FACTORS: Factor[] = [
  { name: 'creditScore', reason: 'CREDIT_HISTORY_WEAK', step: 5, risk: (score) => -score },
  {
    name: 'recentInquiries',
    reason: 'TOO_MANY_INQUIRIES',
    step: 1,
    risk: upTo(8),
    isOptional: true,
  },
  {
    name: 'annualIncome',
    reason: 'INCOME_LOW',
    step: 1_000,
    risk: (income) => -Math.log(Math.min(Math.max(income, 15_000), 150_000)),
  },
  { name: 'requestedAmount', reason: 'AMOUNT_HIGH', step: 500, risk: asItIs },
  { name: 'amountToIncome', reason: 'INCOME_INSUFFICIENT', step: 0.01, risk: upTo(0.45) },
  {
    name: 'revolvingUtilization',
    reason: 'UTILIZATION_HIGH',
    step: 0.05,
    risk: asItIs,
    isOptional: true,
  },
  { name: 'debtToIncome', reason: 'DTI_TOO_HIGH', step: 0.01, risk: asItIs },
  { name: 'delinquencies', reason: 'PAST_DELINQUENCY', step: 1, risk: upTo(2), isOptional: true },
  { name: 'publicRecords', reason: 'PUBLIC_RECORD', step: 1, risk: upTo(1), isOptional: true },
];

export const PURPOSES = [
  'debt_consolidation',
  'credit_card',
  'home_improvement',
  'major_purchase',
  'small_business',
  'educational',
  'other',
];

export function measure({ name }: Factor, { fields }: Loan): number {
  if (name === 'amountToIncome') return fields.requestedAmount / Math.max(fields.annualIncome, 1);
  return fields[name];
}
