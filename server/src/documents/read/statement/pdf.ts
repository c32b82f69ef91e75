import { looksLikeMoney } from '../amounts.ts';
import { leadingDate } from '../dates.ts';
import { type Cell, nearest, type PdfLine, textsOf } from '../pdf/lines.ts';
import { type Findings, Unreadable } from '../reading.ts';
import { anyPhrase, plain } from '../words.ts';
import {
  CLOSING,
  type Columns,
  columnsOf,
  isLabel,
  OPENING,
  type Role,
  roleOf,
  TOTAL,
} from './columns.ts';
import { findingsOf } from './findings.ts';
import { checkedAgainstTotals, statedTotals } from './stated-totals.ts';
import { surroundingsOf } from './surroundings.ts';
import { type Line, ledgerOf } from './table.ts';

const INS = 'deposits?, credits?, additions, money in, paid in, payments in, receipts';
const OUTS =
  'withdrawals?, debits?, subtractions, money out, paid out, payments out, checks paid, fees';
const SECTIONS = { in: anyPhrase(INS), out: anyPhrase(OUTS) };
const OTHER_TABLE = anyPhrase('daily (?:ending|ledger)? balances?, interest charge calculation');
const MAX_SECTION_WORDS = 6;
/** Points left of the first money heading in which an amount still belongs to it. */
const OVERHANG = 40;

type Heading = Cell & { role: Role | undefined };
const CELLS: Role[] = ['date', 'description', 'out', 'in', 'amount', 'balance'];

interface Sorted {
  entries: Line[];
  outside: Line[];
}

/** By its table if it has one, else by its dated lines if they add up, else by its summary. */
export function readPdfStatement(lines: PdfLine[]): Findings {
  const table = tableIn(lines);
  if (table.entries.length > 0) return readEntries(table);
  const [dated, summary] = [datedLinesIn(lines), statedTotals(table.outside)];
  if (dated.entries.length === 0) {
    if (summary) return summary;
    throw new Unreadable('NO_FIGURES', 'The PDF has neither dated entries nor labelled totals.');
  }
  try {
    const findings = readEntries(dated);
    const isSound = findings.figures.length === 3 && !findings.figures[0]?.obstacle;
    return isSound || summary?.figures.length !== 3 ? findings : summary;
  } catch (error) {
    if (error instanceof Unreadable && summary) return summary;
    throw error;
  }
}

function readEntries({ entries, outside }: Sorted): Findings {
  const around = surroundingsOf(outside);
  const hasSides = entries.every(({ cells }) => cells[CELLS.indexOf('amount')] === '');
  const columns: Columns = { date: 0, description: [1], balance: 5 };
  const sides = hasSides ? { out: 2, in: 3 } : { amount: 4 };
  const table = hasSides ? entries : entries.map(asSigned);
  const ledger = ledgerOf({ columns: { ...columns, ...sides }, lines: table, ...around });
  const hasBalances = (ledger.opening && ledger.closing) || ledger.rows.some((it) => it.balance);
  return hasBalances ? findingsOf(ledger) : checkedAgainstTotals(findingsOf(ledger), outside);
}

/** For a table whose headings are missing or unknown: a date, words, an amount and a balance. */
function datedLinesIn(lines: PdfLine[]): Sorted {
  const sorted: Sorted = { entries: [], outside: [] };
  for (const { place, cells } of lines.map(textsOf)) {
    const split = cells.findLastIndex((cell) => !looksLikeMoney(cell)) + 1;
    const [amount, balance = '', third] = cells.slice(split);
    const text = cells.slice(0, split).join(' ');
    const date = leadingDate(text);
    if (date && amount && !third) {
      const description = text.slice(date.length).trim();
      sorted.entries.push({ place, cells: [date, description, '', '', amount, balance] });
    } else sorted.outside.push({ place, cells });
  }
  return sorted;
}

/** For a statement of which only some sections say their direction. */
function asSigned({ place, cells }: Line): Line {
  const [date = '', description = '', out, paidIn, amount, balance = ''] = cells;
  const signed = amount || paidIn || (out ? `-${out.replace('-', '')}` : '');
  return { place, cells: [date, description, '', '', signed, balance] };
}

/** Sorts each line under the latest headings, as `CELLS`. A page may repeat or change them. */
function tableIn(lines: PdfLine[]): Sorted {
  const entries: Line[] = [];
  const outside: Line[] = [];
  let headings: Heading[] = [];
  let section: 'in' | 'out' | undefined;
  let [date, pending] = ['', ''];
  let isOtherTable = false;
  for (const line of lines) {
    const { place, cells: texts } = textsOf(line);
    const words = plain(texts.join(' '));
    if (columnsOf(texts)) {
      const all = line.cells.map((cell) => ({ ...cell, role: roleOf(cell.text) }));
      isOtherTable &&= !all.some(({ role }) => role === 'description');
      headings = all.filter(
        ({ role }) => !isOtherTable && CELLS.slice(2).some((it) => it === role),
      );
      section =
        sectionOf(outside.at(-1)) ??
        (/continued/.test(plain(outside.at(-1)?.cells.join(' ') ?? '')) ? section : undefined);
      outside.push({ place, cells: texts });
      continue;
    }
    if (OTHER_TABLE.test(words)) [headings, isOtherTable] = [[], true];
    const edge = Math.min(...headings.map(({ left }) => left)) - OVERHANG;
    const money = line.cells.filter(({ text, right }) => right > edge && looksLikeMoney(text));
    const rest = line.cells.filter((cell) => !money.includes(cell));
    const text = rest.map((cell) => cell.text).join(' ');
    const ownDate = leadingDate(text);
    const description = text.slice(ownDate?.length ?? 0).trim();
    const isBalance = [OPENING, CLOSING].some((label) => isLabel(description, label));
    date = ownDate ?? date;
    // An amount that stands alone under the balances moved nothing, and may be from a footer.
    const hasMoved = money.some((cell) => nearest(cell, headings)?.role !== 'balance');
    const isEntry = hasMoved && date !== '' && (ownDate || !TOTAL.test(words));
    if (!isEntry && !(isBalance && money.length > 0)) {
      pending = ownDate ? description : '';
      if (money.length === 0 && !ownDate && section)
        section = sectionOf({ place, cells: texts }) ?? section;
      if (!ownDate || isBalance || headings.length === 0) outside.push({ place, cells: texts });
      continue;
    }
    const cells = [date, `${ownDate ? '' : pending} ${description}`.trim(), '', '', '', ''];
    for (const cell of money) {
      const role = nearest(cell, headings)?.role;
      const column = role === 'amount' && section && headings.length === 1 ? section : role;
      // The section gives the direction, whichever sign the bank writes.
      cells[CELLS.indexOf(column as Role)] =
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
