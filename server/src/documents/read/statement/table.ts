import { isCurrencySign } from '../../../import/cells/currency.ts';
import type { Exact } from '../../../policy/exact.ts';
import { Amounts, isBlank, signOf, signsIn, soleCurrency, ZERO } from '../amounts.ts';
import { describePlace, type Place, Unreadable } from '../reading.ts';
import { anyPhrase, plain, wholePhrase } from '../words.ts';
import { CLOSING, type Columns, isLabel, MONEY_ROLES, OPENING, TOTAL } from './columns.ts';
import { withDirections } from './directions.ts';
import type { Ledger, Row, Stated } from './ledger.ts';

const MAX_DESCRIPTION_LENGTH = 200;
const UNBOOKED = anyPhrase(`pending, declined, reverted, failed, cancell?ed, denied, vorgemerkt,
  en attente, pendiente`);
const OUT = wholePhrase('debit, dr, db, d, dbit, af, soll, s, out, withdrawal, debito, cargo');
const IN = wholePhrase('credit, cr, c, crdt, bij, haben, h, in, deposit, credito, abono');

export interface Line {
  place: Place;
  cells: string[];
}

/** A statement's rows and columns, from a CSV file or a PDF, with what stands around them. */
export interface StatementTable {
  columns: Columns;
  lines: Line[];
  /** Cells outside the table: the opening and closing balances. */
  opening?: { cell: string; place: Place };
  closing?: { cell: string; place: Place };
  /** The currencies that its headings name. The amounts' own outrank them. */
  currencies: string[];
  ranges: Ledger['ranges'];
  isCard: boolean;
}

export function ledgerOf(table: StatementTable): Ledger {
  const { columns, lines, ranges } = table;
  const money = lines.flatMap((line) => MONEY_ROLES.map((role) => cellOf(line, columns[role])));
  const codesIn = (some: Line[]) =>
    some.map((line) => cellOf(line, columns.currency)).filter(isCurrencySign);
  const around = [table.opening, table.closing].map((it) => it?.cell ?? '');
  const amounts = new Amounts([...money, ...around], [...table.currencies, ...codesIn(lines)]);
  const [opening, closing] = [table.opening, table.closing].map(
    (it) => it && { amount: amounts.read(it.cell, it.place).value, place: it.place },
  );
  const booked = lines.filter((line) => !UNBOOKED.test(plain(cellOf(line, columns.status))));
  const left = lines.length - booked.length;
  const notes = left > 0 ? [`Entries that are pending or failed are left out: ${left}.`] : [];
  const { entries, empty, ...stated } = separate(booked, columns, amounts);
  if (empty[0]) {
    notes.push(
      `Lines with a date and no amount are left out: ${empty.length}, from ${describePlace(empty[0])}.`,
    );
  }
  const accounts = new Set(entries.map((line) => cellOf(line, columns.account)).filter(Boolean));
  if (accounts.size > 1) {
    notes.push(
      `The entries name ${accounts.size} accounts. A transfer between them counts as money in and out.`,
    );
  }
  const currency =
    soleCurrency([...codesIn(entries), ...[...money, ...around].flatMap(signsIn)]) ??
    (new Set(table.currencies).size === 1 ? soleCurrency(table.currencies) : null);
  const { rows, hasSides } = rowsOf(entries, columns, amounts);
  const isCard = table.isCard || columns.card !== undefined;
  const ends = { opening: stated.opening ?? opening, closing: closing ?? stated.closing };
  return withDirections({
    rows,
    hasDirections: hasSides,
    isCard,
    currency,
    ranges,
    notes,
    ...ends,
  });
}

function cellOf({ cells }: Line, column: number | undefined): string {
  const cell = cells[column ?? -1] ?? '';
  return isBlank(cell) ? '' : cell;
}

/** Takes out the lines that give a balance or a total, which are no entries. */
function separate(lines: Line[], columns: Columns, amounts: Amounts) {
  const found: { entries: Line[]; empty: Place[]; opening?: Stated; closing?: Stated } = {
    entries: [],
    empty: [],
  };
  for (const line of lines) {
    const moved = [columns.amount, columns.in, columns.out].map((it) => cellOf(line, it));
    const stated = cellOf(line, columns.balance) || moved.find(Boolean);
    const isDated = /\d/.test(cellOf(line, columns.date));
    const [opens, closes] = [OPENING, CLOSING].map((label) =>
      line.cells.some((cell) => isLabel(cell, label)),
    );
    if (isDated && !opens && !closes && !moved.some(Boolean)) found.empty.push(line.place);
    if (!stated) continue;
    const balance = () => ({ amount: amounts.read(stated, line.place).value, place: line.place });
    if (opens) found.opening ??= balance();
    else if (closes) found.closing = balance();
    else if (!isDated && line.cells.some((cell) => TOTAL.test(plain(cell)))) continue;
    else if (moved.some(Boolean)) {
      found.entries.push(line);
      // A balance that is carried forward to another page closes nothing.
      if (line.place.page !== found.closing?.place.page) found.closing = undefined;
    }
  }
  return found;
}

function rowsOf(entries: Line[], columns: Columns, amounts: Amounts) {
  const read = (line: Line, column: number | undefined) => {
    const cell = cellOf(line, column);
    return cell ? amounts.read(cell, line.place) : null;
  };
  const sides = sidesOf(entries, columns);
  // Some banks write money out as negative, and some as positive. The other sign is a reversal.
  const outSigns = entries.map((line) => signOf(read(line, columns.out)?.value ?? ZERO));
  const isOutNegative = outSigns.reduce((total, sign) => total + sign, 0) < 0;
  let hasSides = columns.amount === undefined || sides !== null;

  function amountOf(line: Line, at: number): Exact {
    if (columns.amount === undefined) {
      const out = read(line, columns.out)?.value ?? ZERO;
      return (read(line, columns.in)?.value ?? ZERO).plus(isOutNegative ? out : out.negated());
    }
    const amount = read(line, columns.amount);
    if (!amount)
      throw new Unreadable('BROKEN', `The entry on ${describePlace(line.place)} has no amount.`);
    const { value } = amount;
    if (!sides) return value;
    return sides[at] === 'out' ? value.abs().negated() : value.abs();
  }

  const rows = entries.map((line, at): Row => {
    const isNet = plain(cellOf(line, columns.fee)) === '' || columns.balance === undefined;
    const fee = isNet ? ZERO : (read(line, columns.fee)?.value ?? ZERO);
    const texts = columns.description.map((column) => cellOf(line, column)).filter(Boolean);
    return {
      place: line.place,
      date: cellOf(line, columns.date),
      description: texts.join(' · ').slice(0, MAX_DESCRIPTION_LENGTH),
      // A fee that is written as negative is already part of a net amount.
      amount: amountOf(line, at).minus(signOf(fee) > 0 ? fee : ZERO),
      balance: read(line, columns.balance)?.value ?? null,
    };
  });
  const marked = entries.map((line) => read(line, columns.amount));
  hasSides ||= marked.length > 0 && marked.every((amount) => amount?.hasSide);
  if (hasSides || !marked.some((amount) => amount?.hasSide)) return { rows, hasSides };
  // Where only money in is marked, as with "CR" on a card statement, the rest went out.
  if (rows.some(({ amount }) => signOf(amount) < 0)) return { rows, hasSides: true };
  const signed = rows.map((row, at) =>
    marked[at]?.hasSide ? row : { ...row, amount: row.amount.negated() },
  );
  return { rows: signed, hasSides: true };
}

/** Each entry's direction, if a column gives it for all of them. */
function sidesOf(entries: Line[], columns: Columns): ('in' | 'out')[] | null {
  for (const column of [columns.direction, columns.type]) {
    const sides = entries.map((line) => {
      const word = plain(cellOf(line, column));
      return OUT.test(word) ? 'out' : IN.test(word) ? 'in' : null;
    });
    if (sides.every((side) => side !== null)) return sides;
  }
  return null;
}
