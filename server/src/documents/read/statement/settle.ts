import { signOf, sum } from '../amounts.ts';
import { isSorted } from '../dates.ts';
import { describePlace, Unreadable } from '../reading.ts';
import {
  balanceAfter,
  type Chain,
  follow,
  holds,
  lastOfShuffled,
  signedByBalances,
} from './balances.ts';
import { asOwed, type Ledger, type Row, type Stated } from './ledger.ts';

/** A ledger once its order and signs are known, and it has been checked against its balances. */
export interface Settled {
  /** In the file's order. */
  rows: Row[];
  /** A row that could have gone either way, which leaves money in and out unknown. */
  undirected?: Row;
  closing: Stated | null;
  isCard: boolean;
  notes: string[];
  contradiction?: string;
}

const AGREES = 'The entries agree with every running balance.';

/** `dates` has each possible reading of the rows' dates. */
export function settle(ledger: Ledger, dates: number[][]): Settled {
  if (!ledger.hasDirections) return settleUnsigned(ledger, dates);
  const { rows, opening, isCard } = ledger;
  const chains = ordersOf(rows, dates).map((order) => follow(order, opening?.amount));
  const held = chains.filter(holds);
  if (held.length > 0) return closed(ledger, closingOf(held), [AGREES]);

  const owed = asOwed(ledger);
  const heldAsOwed = ordersOf(owed.rows, dates)
    .map((order) => follow(order, owed.opening?.amount))
    .filter(holds);
  if (heldAsOwed.length > 0) {
    const note = 'The balance rises as money goes out, so it is read as an amount owed.';
    return closed(owed, closingOf(heldAsOwed), [AGREES, note]);
  }

  const last = lastOfShuffled(rows);
  if (last?.balance) return closed(ledger, { amount: last.balance, place: last.place }, [AGREES]);

  const [best] = chains.toSorted((a, b) => a.breaks.length - b.breaks.length);
  const broken = best?.breaks[0];
  if (!best || !broken) return closed(ledger, closingOf(datedOrders(chains, rows, dates)), []);
  const others = best.breaks.length > 1 ? `, nor do ${best.breaks.length - 1} more` : '';
  const contradiction =
    `The balance on ${describePlace(broken.place)} does not follow from the entries before it${others}. ` +
    'Entries may be missing or altered.';
  return { rows, closing: ledger.closing ?? closingOf([best]), isCard, notes: [], contradiction };
}

/** The orders in which the rows could run from oldest to newest. The likelier comes first. */
function ordersOf(rows: Row[], dates: number[][]): Row[][] {
  const isOldestFirst = dates.some(isSorted);
  const isNewestFirst = dates.some((days) => isSorted(days.toReversed()));
  if (isOldestFirst === isNewestFirst) return [rows, rows.toReversed()];
  return [isOldestFirst ? rows : rows.toReversed()];
}

/** With no balances to compare, only the dates can say which end is the last. */
function datedOrders(chains: Chain[], rows: Row[], dates: number[][]): Chain[] {
  return rows.length === 1 || dates.length > 0 ? chains : [];
}

/** Null where the possible orders end on different balances. */
function closingOf(chains: Pick<Chain, 'rows'>[]): Stated | null {
  const [end, ...others] = chains.map(({ rows }) => balanceAfter(rows));
  if (!end || others.some((other) => other?.amount.compare(end.amount) !== 0)) return null;
  return { amount: end.amount, place: end.row.place };
}

/** Compares the entries with the opening and closing balances that the statement itself gives. */
function closed(ledger: Ledger, running: Stated | null, checks: string[]): Settled {
  const { rows, opening, closing, isCard } = ledger;
  const settled = { rows, closing: closing ?? running, isCard, notes: checks };
  const net = sum(rows.map(({ amount }) => amount));
  const expected = running?.amount ?? opening?.amount.plus(net);
  if (closing && expected && expected.compare(closing.amount) !== 0) {
    const isOwed = !running && opening?.amount.minus(net).compare(closing.amount) === 0;
    if (isOwed) return closed(asOwed(ledger), null, checks);
    const contradiction = `The entries lead to a balance of ${expected}, but ${describePlace(closing.place)} gives ${closing.amount}.`;
    return { ...settled, notes: [], contradiction };
  }
  if (checks.length > 0) return settled;
  const note =
    opening && closing
      ? 'The entries lead from the opening balance to the closing balance.'
      : 'The file has too few balances to check the entries against.';
  return { ...settled, notes: [note] };
}

function settleUnsigned(ledger: Ledger, dates: number[][]): Settled {
  const { opening, isCard } = ledger;
  const orders = ordersOf(ledger.rows, dates);
  const [rows, other] = orders.flatMap((it) => {
    const signed = signedByBalances(it, opening?.amount);
    return signed ? [signed] : [];
  });
  if (!rows || (other && rows.length > 1)) {
    throw new Unreadable(
      'AMBIGUOUS',
      'No amount has a sign, and neither a column nor the balances show which are money in and ' +
        'which are money out.',
    );
  }
  const byPlace = new Map(rows.map((row) => [row.place, row]));
  const inFileOrder = ledger.rows.map((row) => byPlace.get(row.place) ?? row);
  const running = closingOf([{ rows }]);
  const note = 'The amounts have no signs, so the running balances gave their direction.';
  const [first] = rows;
  if (opening || !first || signOf(first.amount) === 0) {
    return closed({ ...ledger, rows: inFileOrder }, running, [note]);
  }
  const doubt = `Nothing shows which way the entry on ${describePlace(first.place)} went, so money in and out are not given.`;
  return { rows: inFileOrder, undirected: first, closing: running, isCard, notes: [note, doubt] };
}
