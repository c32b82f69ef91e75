import type { Repayment } from './queries.ts';

/** Each has the application, the event's public part, `offer` (or null) and a `LabelChange`. */
export const REPAYMENT_RECORDED = 'repayment.recorded';
export const REPAYMENT_VOIDED = 'repayment.voided';

export function publicPart({ id, kind, date, amount, daysLate }: Repayment) {
  return { repayment: id, kind, date, amount, daysLate };
}
