import { isAmount, isBlank, looksLikeMoney } from '../amounts.ts';
import { isDate } from '../dates.ts';
import { Unreadable } from '../reading.ts';
import { follow, holds } from './balances.ts';
import type { Columns } from './columns.ts';
import { type Line, ledgerOf } from './table.ts';

const SAMPLE_LINES = 200;
const MAX_MONEY_COLUMNS = 4;
const LEAST_LINKS = 2;

/**
 * The columns of a table whose headings are missing, or in a language not known here. A lone
 * column of money is the amount. Of several, only the running balance can say which is which.
 */
export function inferColumns(lines: Line[]): Columns | null {
  const sample = lines.slice(0, SAMPLE_LINES);
  const all = (sample[0]?.cells ?? []).map((_, at) => at);
  const filled = (at: number) =>
    sample.map(({ cells }) => cells[at] ?? '').filter((it) => !isBlank(it));
  const date = all.find((at) => sample.every(({ cells }) => isDate(cells[at] ?? '')));
  const money = all.filter(
    (at) => at !== date && filled(at).every(isAmount) && filled(at).some(looksLikeMoney),
  );
  if (date === undefined || money.length === 0 || money.length > MAX_MONEY_COLUMNS) return null;
  const description = all.filter((at) =>
    filled(at).some((it) => /\p{L}{3}/u.test(it) && !isDate(it)),
  );
  const shared = { date, description };
  if (money.length === 1) return { ...shared, amount: money[0] };

  const candidates = money.flatMap((balance) => {
    const others = money.filter((at) => at !== balance);
    const pairs = others.flatMap((out) =>
      others.filter((at) => at !== out).map((paidIn) => ({ out, in: paidIn })),
    );
    return [...others.map((amount) => ({ amount })), ...pairs].map((sides) => ({
      ...shared,
      ...sides,
      balance,
    }));
  });
  const [only, ...others] = candidates.filter((columns) => addsUp(sample, columns));
  if (only && others.length === 0) return only;
  throw new Unreadable(
    'AMBIGUOUS',
    'The file has several columns of amounts, and neither headings nor a running balance show ' +
      'which is which.',
  );
}

function addsUp(lines: Line[], columns: Columns): boolean {
  try {
    const { rows } = ledgerOf({ columns, lines, currencies: [], ranges: [], isCard: false });
    const chains = [follow(rows), follow(rows.toReversed())];
    return (
      rows.length === lines.length && chains.some((it) => holds(it) && it.links >= LEAST_LINKS)
    );
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}
