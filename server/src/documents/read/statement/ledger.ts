import type { Exact } from '../../../policy/exact.ts';
import type { Place } from '../reading.ts';

export interface Row {
  place: Place;
  date: string;
  description: string;
  /** Negative for money out. */
  amount: Exact;
  balance: Exact | null;
}

export interface Stated {
  amount: Exact;
  place: Place;
}

/** One account's statement, whatever the format that it came in. */
export interface Ledger {
  rows: Row[];
  /** False where the amounts have no signs, so that only the balances can show their direction. */
  hasDirections: boolean;
  isCard: boolean;
  currency: string | null;
  opening?: Stated;
  closing?: Stated;
  /** The readings of the period that the statement says it covers, as first and last day. */
  ranges: [number, number][];
  notes: string[];
}

/** The same statement of a card, whose balances were written as what is owed. */
export function asOwed(ledger: Ledger): Ledger {
  const negated = (stated?: Stated) => stated && { ...stated, amount: stated.amount.negated() };
  return {
    ...ledger,
    rows: ledger.rows.map((row) => ({ ...row, balance: row.balance?.negated() ?? null })),
    opening: negated(ledger.opening),
    closing: negated(ledger.closing),
    isCard: true,
  };
}
