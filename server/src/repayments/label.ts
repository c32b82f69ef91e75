import type { Repayment } from './queries.ts';

export type LoanLabel = 'GOOD' | 'BAD' | 'OUTSTANDING';

/** What an event did to its loan's label. Null is a loan with no events. */
export type LabelChange = { labelBefore: LoanLabel | null; label: LoanLabel | null };

export const BAD_FROM_DAYS_LATE = 90;

/** Bad is for good: a loan that is paid off afterwards stays bad. The order does not matter. */
export function labelOf(events: Pick<Repayment, 'kind' | 'daysLate'>[]): LoanLabel | null {
  if (events.length === 0) return null;
  const isBad = events.some(
    ({ kind, daysLate }) => kind === 'CHARGED_OFF' || (daysLate ?? 0) >= BAD_FROM_DAYS_LATE,
  );
  if (isBad) return 'BAD';
  return events.some(({ kind }) => kind === 'PAID_OFF') ? 'GOOD' : 'OUTSTANDING';
}
