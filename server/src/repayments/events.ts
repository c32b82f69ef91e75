/** It has the application, and `repayment` (its id), `offer` (or null), `kind` and `date`. */
export const REPAYMENT_RECORDED = 'repayment.recorded';
