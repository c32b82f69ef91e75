import { Amounts, currenciesIn, looksLikeMoney, signsIn } from '../amounts.ts';
import { type Cell, nearest, type PdfLine } from '../pdf/lines.ts';
import { describePlace, type Figure, type Findings, type Place, Unreadable } from '../reading.ts';
import { plain } from '../words.ts';
import { type IncomeLabel, incomeLabel, THIS_PERIOD, TO_DATE } from './labels.ts';
import { payPeriodOf, YEAR } from './pay-period.ts';

const MAX_FIGURES = 40;
const MAX_LABEL_LENGTH = 80;
/** How far a form's box reaches to the right of its label's start, in points. */
const BOX_WIDTH = 150;
/** A form repeats the line's number before its amount, and leads to it with dots. */
const FILLER = /^(?:[.\s:▶]*|\d{1,2}[a-z]?)$/;
const WHOLE_NUMBER = /^[1-9]\d{2,8}\.?$/;
/** Text in other columns can come between a box's label and its amount. */
const BOX_LINES = 3;

interface Found extends IncomeLabel {
  cell: string;
  place: Place;
  isToDate: boolean;
}

/** The labelled income figures of a pay slip or, with `isYearly`, a tax form. */
export function readIncome(lines: PdfLine[], isYearly: boolean): Findings {
  const notes: string[] = [];
  const found = lines.flatMap((line, at) =>
    line.cells.flatMap((cell) => figuresAt(lines, at, cell, notes)),
  );
  if (found.length === 0) {
    const [doubt] = notes;
    throw doubt
      ? new Unreadable('AMBIGUOUS', doubt)
      : new Unreadable('NO_FIGURES', 'No amount is labelled as gross or net pay, or as income.');
  }
  const cells = lines.flatMap((line) => line.cells.map(({ text }) => text));
  const texts = lines.map((line) => line.cells.map(({ text }) => text).join(' '));
  const paid = isYearly ? YEAR : payPeriodOf(texts);
  const currencies = new Set([...texts, ...cells].flatMap(currenciesIn));
  const [currency = null, other] = currencies;
  const amounts = new Amounts(cells.filter(looksLikeMoney), [...currencies]);
  const figures = found.map(
    ({ measure, label, cell, place, isToDate, period }): Figure => ({
      measure,
      label,
      amount: amounts.read(cell, place).value.toString(),
      currency: signsIn(cell)[0] ?? (other ? null : currency),
      period: isToDate ? null : (period ?? paid),
      from: place,
      obstacle: isToDate ? 'It is the total so far this year.' : undefined,
    }),
  );
  // A slip repeats its net pay, and a tax form comes in several copies.
  const distinct = Map.groupBy(figures, (it) => [it.measure, it.amount, it.period?.months].join());
  const firsts = [...distinct.values()].flatMap(([first]) => first ?? []);
  return { figures: firsts.slice(0, MAX_FIGURES), entries: [], notes };
}

function figuresAt(lines: PdfLine[], at: number, cell: Cell, notes: string[]): Found[] {
  const kind = incomeLabel(cell.text);
  const line = lines[at];
  if (!kind || !line) return [];
  const label = kind.label.slice(0, MAX_LABEL_LENGTH);
  const found = { ...kind, label, place: line.place, isToDate: TO_DATE.test(plain(label)) };
  const headings = headingsAbove(lines, at);
  const beside = amountsBeside(line, cell, headings);
  const [first] = beside;
  if (!first) {
    const below = amountBelow(line, cell, lines.slice(at + 1, at + 1 + BOX_LINES));
    return below ? [{ ...found, ...below }] : [];
  }
  if (headings.length === 0 && beside.length === 1) return [{ ...found, cell: first.text }];
  const placed = beside.flatMap((amount) => {
    const heading = plain(nearest(amount, headings)?.text ?? '');
    if (TO_DATE.test(heading) && kind.period !== YEAR) {
      const named = found.isToDate ? label : `${label}, year to date`;
      return { ...found, label: named, cell: amount.text, isToDate: true };
    }
    return beside.length === 1 || THIS_PERIOD.test(heading) ? { ...found, cell: amount.text } : [];
  });
  if (placed.length > 0 && placed.filter(({ isToDate }) => !isToDate).length <= 1) return placed;
  notes.push(
    `"${label}" on ${describePlace(line.place)} has several amounts, and no heading shows which is this period's.`,
  );
  return [];
}

function amountsBeside({ cells }: PdfLine, label: Cell, headings: Cell[]): Cell[] {
  const after = cells.slice(cells.indexOf(label) + 1).filter(({ text }) => !FILLER.test(text));
  const end = after.findIndex(({ text }) => !isFigure(text));
  const figures = end < 0 ? after : after.slice(0, end);
  // Beside real amounts, a bare number is a count of hours or a year.
  const money = figures.filter(({ text }) => looksLikeMoney(text));
  return money.length > 0 && headings.length === 0 ? money : figures;
}

function isFigure(text: string): boolean {
  return looksLikeMoney(text) || WHOLE_NUMBER.test(text);
}

/** In a form's box or under a column's heading. A line that has words is a row of its own. */
function amountBelow({ cells }: PdfLine, label: Cell, following: PdfLine[]) {
  const end =
    cells[cells.indexOf(label) + 1]?.left ?? Math.max(label.right, label.left + BOX_WIDTH);
  for (const { cells: below, place } of following) {
    const inBox = below.filter(({ left, right }) => right > label.left && left < end);
    const [only, other] = inBox.filter(({ text }) => !FILLER.test(text));
    if (only) return !other && isFigure(only.text) ? { cell: only.text, place } : undefined;
  }
  return undefined;
}

/** The nearest line above, on the same page, that has a column for the year to date, or for pay. */
function headingsAbove(lines: PdfLine[], at: number): Cell[] {
  const isHeadings = ({ cells, place }: PdfLine) =>
    place.page === lines[at]?.place.page &&
    cells.length > 1 &&
    cells.some(({ text }) => TO_DATE.test(plain(text)) || plain(text) === 'pay') &&
    !cells.some(({ text }) => looksLikeMoney(text));
  return lines.slice(0, at).findLast(isHeadings)?.cells ?? [];
}
