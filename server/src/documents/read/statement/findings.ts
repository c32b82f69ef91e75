import { signOf, sum } from '../amounts.ts';
import { periodOfEntries, readingsOfDates, statedPeriod } from '../dates.ts';
import type { Figure, Findings, Period } from '../reading.ts';
import type { Ledger } from './ledger.ts';
import { settle } from './settle.ts';

export const LABELS = {
  MONEY_IN: 'Money in',
  MONEY_OUT: 'Money out',
  CLOSING_BALANCE: 'Closing balance',
} as const;

export const CARD_OBSTACLE = "A card's payments and balance are neither income nor savings.";

/** Money in, money out and the closing balance of one account. */
export function findingsOf(ledger: Ledger): Findings {
  const dates = ledger.rows.length > 0 ? readingsOfDates(ledger.rows.map(({ date }) => date)) : [];
  const { rows, undirected, closing, isCard, contradiction, ...settled } = settle(ledger, dates);
  const notes = [...ledger.notes, ...settled.notes, ...(contradiction ? [contradiction] : [])];
  const period = periodOf(ledger.ranges, dates, notes);
  const obstacle = contradiction ?? (isCard ? CARD_OBSTACLE : undefined);
  const shared = { currency: ledger.currency, obstacle };
  const figures: Figure[] = [];
  const [from, to] = [rows[0]?.place ?? closing?.place, rows.at(-1)?.place];
  if (from && !undirected) {
    for (const [measure, sign] of [['MONEY_IN', 1] as const, ['MONEY_OUT', -1] as const]) {
      const total = sum(rows.flatMap(({ amount }) => (signOf(amount) === sign ? amount : [])));
      const amount = total.abs().toString();
      figures.push({ ...shared, measure, label: LABELS[measure], amount, period, from, to });
    }
  }
  if (closing) {
    const measure = 'CLOSING_BALANCE';
    const amount = closing.amount.toString();
    const label = LABELS[measure];
    figures.push({ ...shared, measure, label, amount, period: null, from: closing.place });
  } else if (rows.some(({ balance }) => balance)) {
    notes.push('Nothing shows which entry is the last, so no closing balance is given.');
  }
  const entries = rows.map((row) => ({
    ...row,
    amount: row === undirected ? null : row.amount.toString(),
    balance: row.balance?.toString() ?? null,
  }));
  return { figures, entries, notes };
}

/** The period that the statement gives, if its entries lie in it, or else that of the entries. */
export function periodOf(
  ranges: Ledger['ranges'],
  dates: number[][],
  notes: string[],
): Period | null {
  const covers = ([first, last]: [number, number]) =>
    dates.length === 0 || dates.some((days) => days.every((day) => day >= first && day <= last));
  const stated = ranges.filter(covers).map(([first, last]) => statedPeriod(first, last));
  const possible = stated.length > 0 ? stated : dates.map(periodOfEntries);
  const [period = null] = possible;
  if (possible.every((other) => other?.months === period?.months)) return period;
  notes.push('The dates could have the day or the month first, so the period is not known.');
  return null;
}
