import { currenciesIn, looksLikeMoney } from '../amounts.ts';
import { rangesIn } from '../dates.ts';
import { anyPhrase, plain } from '../words.ts';
import { CLOSING, OPENING } from './columns.ts';
import type { Line, StatementTable } from './table.ts';

const CARD = anyPhrase('minimum payment(?: due)?, credit card statement');

/** The amount that follows a label, in the first of these lines that has both. */
export function labelled(lines: Line[], label: RegExp): StatementTable['opening'] {
  for (const { cells, place } of lines) {
    const at = cells.findIndex((cell) => label.test(plain(cell)));
    const next = at < 0 ? undefined : cells.slice(at + 1).find(Boolean);
    if (next && looksLikeMoney(next)) return { cell: next, place };
  }
  return undefined;
}

/** What the lines outside a statement's table say of it. */
export function surroundingsOf(lines: Line[]): Omit<StatementTable, 'columns' | 'lines'> {
  const texts = lines.map(({ cells }) => cells.filter(Boolean).join(' '));
  return {
    opening: labelled(lines, OPENING),
    closing: labelled(lines.toReversed(), CLOSING),
    currencies: texts.flatMap(currenciesIn),
    ranges: texts.map(rangesIn).find((ranges) => ranges.length > 0) ?? [],
    isCard: texts.some((text) => CARD.test(plain(text))),
  };
}
