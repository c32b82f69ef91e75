import type { EventBody } from '../audit/events.ts';
import { OFFER_EVENTS } from '../offers/events.ts';
import { REPAYMENT_RECORDED, REPAYMENT_VOIDED } from '../repayments/events.ts';
import type { LabelChange } from '../repayments/label.ts';
import type { Cohort, Tally } from './tally.ts';

// An offer is counted as made with its decision. These come later, outside any run.
const { ACCEPTED, TURNED_DOWN, EXPIRED } = OFFER_EVENTS;
const OFFER_ENDS: string[] = [ACCEPTED, TURNED_DOWN, EXPIRED];

export const LOAN_TYPES = [...OFFER_ENDS, REPAYMENT_RECORDED, REPAYMENT_VOIDED];

export function countLoanEvent(tally: Tally, cohort: Cohort, { type, data }: EventBody): void {
  if (OFFER_ENDS.includes(type)) {
    tally.add(cohort, 'loan', type);
    return;
  }
  const { labelBefore, label } = data as LabelChange;
  if (labelBefore) tally.add(cohort, 'loan', labelBefore, 0, -1);
  if (label) tally.add(cohort, 'loan', label);
}
