import { currenciesIn, looksLikeMoney } from '../amounts.ts';
import { rangesIn } from '../dates.ts';
import { anyPhrase, plain } from '../words.ts';
import { CLOSING, OPENING } from './columns.ts';
import type { Line, StatementTable } from './table.ts';

const CARD = anyPhrase('minimum payment(?: due)?, credit card statement');

/** The first amount that follows this label, or that stands under it in a row of boxes. */
export function labelled(lines: Line[], label: RegExp): StatementTable['opening'] {
  for (const [row, { cells, place }] of lines.entries()) {
    const at = cells.findIndex((cell) => label.test(plain(cell)));
    if (at < 0) continue;
    const next = cells.slice(at + 1).find(Boolean);
    if (next && looksLikeMoney(next)) return { cell: next, place };
    const below = [lines[row + 1], lines[row - 1]].find((it) => it?.place.line === place.line + 1);
    if (below?.cells.length === cells.length && below.cells.every(looksLikeMoney)) {
      return { cell: below.cells[at] as string, place: below.place };
    }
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
