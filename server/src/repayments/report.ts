import { isSignOf } from '../import/cells/currency.ts';
import { isDate } from '../policy/fields/clean-value.ts';
import { isFuture } from '../policy/fields/future.ts';
import { Exact, minorUnitProblem } from '../policy/index.ts';
import { PRICE_LIMITS } from '../policy/limits.ts';
import { accepted, type Result, refusedAll, type UserError } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import type { Repayment } from './queries.ts';

/** What a servicer says has happened. It names the application by its id in the API, or its own. */
export interface Report {
  applicationId?: string | null;
  externalId?: string | null;
  kind: Repayment['kind'];
  date: string;
  amount?: unknown;
  /** Codes or signs that came with the amount. Each must stand for the loan's currency. */
  currency?: string[] | null;
  daysLate?: number | null;
  reference?: string | null;
}

export type Facts = Pick<Repayment, 'kind' | 'date' | 'amount' | 'daysLate'>;

export const MAX_REPORTS = 200;
export const MAX_DAYS_LATE = 10_000;
const EARLIEST_DATE = '1970-01-01';

export function checkReport(report: Report, currency: string, now: Date): Result<Facts> {
  const { kind, date, daysLate = null } = report;
  const faults = checkText('reference', report.reference);
  const fault = (field: string, problem: string | null, code: UserError['code'] = 'INVALID') => {
    if (problem) faults.push({ code, field: [field], message: `${field} ${problem}.` });
  };
  fault('date', dateProblem(date, now));
  const given = report.amount ?? null;
  const amount = typeof given === 'object' ? null : Exact.parse(String(given).trim());
  if (given !== null) fault('amount', amountProblem(amount, currency));
  const isForeign = report.currency?.some((sign) => !isSignOf(currency, sign));
  if (isForeign) fault('currency', `must be the loan's, which is ${currency}`);
  const least = kind === 'LATE' ? 1 : 0;
  if (daysLate === null) {
    if (kind === 'LATE') fault('daysLate', 'is required where a payment is late', 'REQUIRED');
  } else if (daysLate < least || daysLate > MAX_DAYS_LATE) {
    fault('daysLate', `must be from ${least} to ${MAX_DAYS_LATE}`);
  }
  if (faults.length > 0) return refusedAll(faults);
  return accepted({ kind, date, amount: amount?.toString() ?? null, daysLate: daysLate || null });
}

function dateProblem(date: string, now: Date): string | null {
  if (!isDate(date)) return 'must be a date such as 2030-01-31';
  if (date < EARLIEST_DATE) return `must not be before ${EARLIEST_DATE}`;
  return isFuture(date, now) ? 'must not be in the future' : null;
}

function amountProblem(amount: Exact | null, currency: string): string | null {
  if (!amount) return 'must be a plain number, such as 1250.50';
  if (amount.numerator < 0n) return 'must not be negative';
  if (amount.compare(Exact.of(BigInt(PRICE_LIMITS.amount))) > 0) return 'is too large';
  return minorUnitProblem(amount, currency);
}
