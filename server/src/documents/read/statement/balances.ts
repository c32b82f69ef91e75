import type { Exact } from '../../../policy/exact.ts';
import { sum } from '../amounts.ts';
import type { Row } from './ledger.ts';

export interface Chain {
  /** Oldest first. */
  rows: Row[];
  /** How many balances could be compared with an earlier one. */
  links: number;
  /** The rows whose balance does not follow from the one before. */
  breaks: Row[];
}

/** Some banks print a balance only with the last entry of a day. */
export function follow(rows: Row[], opening?: Exact): Chain {
  const chain: Chain = { rows, links: 0, breaks: [] };
  let expected = opening;
  for (const row of rows) {
    expected = expected?.plus(row.amount);
    if (!row.balance) continue;
    if (expected) chain.links += 1;
    if (expected && expected.compare(row.balance) !== 0) chain.breaks.push(row);
    expected = row.balance;
  }
  return chain;
}

export function holds({ links, breaks }: Chain): boolean {
  return links > 0 && breaks.length === 0;
}

/**
 * The last row of entries that are in no order, as when a bank shuffles those of one day. If they
 * form one chain, every balance but the last is the balance before some other entry.
 */
export function lastOfShuffled(rows: Row[]): Row | null {
  if (rows.length < 3 || rows.some(({ balance }) => !balance)) return null;
  const unmatched = Map.groupBy(rows, ({ balance }) => `${balance}`);
  for (const { balance, amount } of rows) unmatched.get(`${balance?.minus(amount)}`)?.shift();
  const [last, ...others] = [...unmatched.values()].flat();
  return last && others.length === 0 ? last : null;
}

/** The balance after the last row, which may itself show none. */
export function balanceAfter(rows: Row[]): { amount: Exact; row: Row } | null {
  const at = rows.findLastIndex(({ balance }) => balance);
  const row = rows[at];
  if (!row?.balance) return null;
  return { amount: row.balance.plus(sum(rows.slice(at + 1).map((it) => it.amount))), row };
}

/**
 * Gives unsigned amounts the signs that the balances show. The first row's stays unknown without
 * an opening balance. Null if any step between two balances is not its row's amount.
 */
export function signedByBalances(rows: Row[], opening?: Exact): Row[] | null {
  const signed: Row[] = [];
  let before = opening;
  for (const row of rows) {
    if (!row.balance) return null;
    const step = before ? row.balance.minus(before) : row.amount;
    if (step.abs().compare(row.amount.abs()) !== 0) return null;
    signed.push({ ...row, amount: step });
    before = row.balance;
  }
  return signed;
}
