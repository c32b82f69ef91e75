import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { z } from 'zod';

const TERM_MONTHS = 36;
const number = z.string().trim().min(1).transform(Number).pipe(z.number());

/** `credit.policy` is not read, and `int.rate` serves only to recover the amount. */
const Row = z.object({
  purpose: z.string(),
  'int.rate': number,
  installment: number,
  'log.annual.inc': number,
  dti: number,
  fico: number,
  'revol.util': number,
  'inq.last.6mths': number,
  'delinq.2yrs': number,
  'pub.rec': number,
  'not.fully.paid': z.enum(['0', '1']),
});

export interface Loan {
  fields: ReturnType<typeof fieldsOf>;
  isBad: boolean;
}

/** LendingClub's loans of 2007-10, as applications for `personal-loan`. */
export function readLoans(path: string): Loan[] {
  const rows = z.array(Row).parse(parse(readFileSync(path), { columns: true }));
  return rows.map((row) => ({ fields: fieldsOf(row), isBad: row['not.fully.paid'] === '1' }));
}

function fieldsOf(row: z.infer<typeof Row>) {
  const monthlyRate = row['int.rate'] / 12;
  const annuity = (1 - (1 + monthlyRate) ** -TERM_MONTHS) / monthlyRate;
  return {
    requestedAmount: rounded(row.installment * annuity, 2),
    termMonths: TERM_MONTHS,
    annualIncome: rounded(Math.exp(row['log.annual.inc']), 2),
    creditScore: row.fico,
    debtToIncome: rounded(row.dti / 100, 6),
    purpose: row.purpose === 'all_other' ? 'other' : row.purpose,
    recentInquiries: row['inq.last.6mths'],
    revolvingUtilization: rounded(row['revol.util'] / 100, 6),
    delinquencies: row['delinq.2yrs'],
    publicRecords: row['pub.rec'],
  };
}

export function rounded(value: number, places: number): number {
  return Number(value.toFixed(places));
}
