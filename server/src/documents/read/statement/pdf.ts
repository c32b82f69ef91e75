import { Amounts, looksLikeMoney, signsIn, soleCurrency } from '../amounts.ts';
import { leadingDate } from '../dates.ts';
import { type Cell, nearest, type PdfLine, textsOf } from '../pdf/lines.ts';
import { type Figure, type Findings, Unreadable } from '../reading.ts';
import { anyPhrase, plain } from '../words.ts';
import { CLOSING, type Columns, columnsOf, OPENING, type Role, roleOf, TOTAL } from './columns.ts';
import { CARD_OBSTACLE, findingsOf, LABELS, periodOf } from './findings.ts';
import { labelled, surroundingsOf } from './surroundings.ts';
import { type Line, ledgerOf } from './table.ts';

const INS = 'deposits?, credits?, additions, money in, paid in, payments in, receipts';
const OUTS =
  'withdrawals?, debits?, subtractions, money out, paid out, payments out, checks paid, fees';
const SECTIONS = { in: anyPhrase(INS), out: anyPhrase(OUTS) };
const TOTALS = {
  MONEY_IN: /^(?:total (?:deposits|credits|money in|paid in)|money in$|payments in$)/,
  MONEY_OUT: /^(?:total (?:withdrawals|debits|money out|paid out)|money out$|payments out$)/,
};
const OTHER_TABLE = anyPhrase('daily (?:ending|ledger)? balances?, interest charge calculation');
const MAX_SECTION_WORDS = 6;
/** Points left of the first money heading in which an amount still belongs to it. */
const OVERHANG = 40;

type Heading = Cell & { role: Role | undefined };
const CELLS = ['date', 'description', 'out', 'in', 'amount', 'balance'] as const;

export function readPdfStatement(lines: PdfLine[]): Findings {
  const { entries, outside } = tableIn(lines);
  const around = surroundingsOf(outside);
  if (entries.length === 0) return statedTotals(outside, around);
  const hasSides = entries.every(({ cells }) => cells[CELLS.indexOf('amount')] === '');
  const columns: Columns = { date: 0, description: [1], balance: 5 };
  const sides = hasSides ? { out: 2, in: 3 } : { amount: 4 };
  const table = hasSides ? entries : entries.map(asSigned);
  return findingsOf(ledgerOf({ columns: { ...columns, ...sides }, lines: table, ...around }));
}

/** For a statement of which only some sections say their direction. */
function asSigned({ place, cells }: Line): Line {
  const [date = '', description = '', out, paidIn, amount, balance = ''] = cells;
  const signed = amount || paidIn || (out ? `-${out.replace('-', '')}` : '');
  return { place, cells: [date, description, '', '', signed, balance] };
}

/** Sorts each line under the latest headings, as `CELLS`. A page may repeat or change them. */
function tableIn(lines: PdfLine[]): { entries: Line[]; outside: Line[] } {
  const entries: Line[] = [];
  const outside: Line[] = [];
  let headings: Heading[] = [];
  let section: 'in' | 'out' | undefined;
  let [date, pending] = ['', ''];
  for (const line of lines) {
    const { place, cells: texts } = textsOf(line);
    const words = plain(texts.join(' '));
    if (columnsOf(texts)) {
      const all = line.cells.map((cell) => ({ ...cell, role: roleOf(cell.text) }));
      headings = all.filter(({ role }) => CELLS.slice(2).some((it) => it === role));
      section =
        sectionOf(outside.at(-1)) ??
        (/continued/.test(plain(outside.at(-1)?.cells.join(' ') ?? '')) ? section : undefined);
      outside.push({ place, cells: texts });
      continue;
    }
    if (OTHER_TABLE.test(words)) headings = [];
    const edge = Math.min(...headings.map(({ left }) => left)) - OVERHANG;
    const money = line.cells.filter(({ text, right }) => right > edge && looksLikeMoney(text));
    const rest = line.cells.filter((cell) => !money.includes(cell));
    const text = rest.map((cell) => cell.text).join(' ');
    const ownDate = leadingDate(text);
    const description = text.slice(ownDate?.length ?? 0).trim();
    const isBalance = OPENING.test(words) || CLOSING.test(words);
    date = ownDate ?? date;
    if (money.length === 0 || (!ownDate && TOTAL.test(words)) || (!date && !isBalance)) {
      pending = ownDate ? description : '';
      if (money.length === 0 && !ownDate && section)
        section = sectionOf({ place, cells: texts }) ?? section;
      if (!ownDate || isBalance) outside.push({ place, cells: texts });
      continue;
    }
    const cells = [date, `${ownDate ? '' : pending} ${description}`.trim(), '', '', '', ''];
    for (const cell of money) {
      const role = nearest(cell, headings)?.role;
      const column = role === 'amount' && section && headings.length === 1 ? section : role;
      // The section gives the direction, whichever sign the bank writes.
      cells[CELLS.findIndex((it) => it === column)] =
        column === role ? cell.text : cell.text.replace(/[-−]/, '');
    }
    pending = '';
    entries.push({ place, cells });
  }
  return { entries, outside };
}

/** The direction that a title such as "Deposits and additions" gives the entries under it. */
function sectionOf(line: Line | undefined): 'in' | 'out' | undefined {
  const words = plain(line?.cells.join(' ') ?? '');
  if (words.split(' ').length > MAX_SECTION_WORDS || /\d/.test(words)) return undefined;
  const [only, other] = (['in', 'out'] as const).filter((side) => SECTIONS[side].test(words));
  return other ? undefined : only;
}

/** A statement whose entries cannot be found may still have a summary. */
function statedTotals(lines: Line[], around: ReturnType<typeof surroundingsOf>): Findings {
  const stated = {
    MONEY_IN: labelled(lines, TOTALS.MONEY_IN),
    MONEY_OUT: labelled(lines, TOTALS.MONEY_OUT),
    CLOSING_BALANCE: around.closing,
  };
  const cells = Object.values(stated).flatMap((it) => it?.cell ?? []);
  if (cells.length === 0) {
    throw new Unreadable(
      'NO_FIGURES',
      'The PDF has neither a table of entries nor labelled totals.',
    );
  }
  const amounts = new Amounts(cells);
  const notes = ["No entries were found, so these are the statement's own totals, unchecked."];
  const period = periodOf(around.ranges, [], notes);
  const currency = soleCurrency(cells.flatMap(signsIn));
  const figures = (Object.keys(stated) as (keyof typeof stated)[]).flatMap(
    (measure): Figure | [] => {
      const found = stated[measure];
      if (!found) return [];
      const { value } = amounts.read(found.cell, found.place);
      const isBalance = measure === 'CLOSING_BALANCE';
      const balance = around.isCard ? value.negated() : value;
      return {
        measure,
        label: LABELS[measure],
        amount: `${isBalance ? balance : value.abs()}`,
        currency,
        period: isBalance ? null : period,
        from: found.place,
        obstacle: around.isCard ? CARD_OBSTACLE : undefined,
      };
    },
  );
  return { figures, entries: [], notes };
}
