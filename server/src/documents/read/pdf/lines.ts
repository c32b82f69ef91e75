import { getDocumentProxy } from 'unpdf';
import { type Place, Unreadable } from '../reading.ts';

const MAX_PAGES = 200;
/** A scanner's stamp or a page number is not the page's text. */
const LEAST_CHARACTERS = 40;
/** In heights of the text. A space is about a quarter. */
const CELL_GAP = 0.8;
const WORD_GAP = 0.15;
const SAME_LINE = 0.5;
/** An amount at the end of a cell, as in `Net pay: 1,200.00` or a table set with spaces. */
const TRAILING_AMOUNT =
  /(?<=[^\d\s\p{Sc}+(-]\s|[.,]\d\d\s|\d{4}\s)(?:[A-Z]{3} )?[-+(]?\p{Sc}? ?-?\d{1,3}(?:(?:[.,'’ ]\d{3})*|\d*)[.,]\d\d[)-]?(?: ?(?:\p{Sc}|CR|DR|[A-Z]{3}))?$/u;

export interface Cell {
  text: string;
  left: number;
  right: number;
}

export interface PdfLine {
  place: Place;
  cells: Cell[];
}

interface Piece extends Cell {
  top: number;
  height: number;
}

/** The text of a PDF as lines of cells, in reading order, and the pages that have none. */
export async function linesOfPdf(bytes: Uint8Array) {
  const pages = await piecesOf(bytes).catch((error: Error) => {
    if (error instanceof Unreadable) throw error;
    throw error.name === 'PasswordException'
      ? new Unreadable('LOCKED', 'The PDF is locked with a password. Attach a copy without one.')
      : new Unreadable('BROKEN', 'The PDF is damaged or incomplete, so its text cannot be read.');
  });
  const blankPages = pages.flatMap((pieces, at) => (pieces.length === 0 ? at + 1 : []));
  const characters = pages.flat().reduce((total, { text }) => total + text.length, 0);
  if (characters < LEAST_CHARACTERS) {
    throw new Unreadable('SCANNED', 'The PDF is a scan with no text, so a person has to read it.');
  }
  return { lines: pages.flatMap((pieces, at) => linesOf(pieces, at + 1)), blankPages };
}

async function piecesOf(bytes: Uint8Array): Promise<Piece[][]> {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, stopAtErrors: true });
  if (pdf.numPages > MAX_PAGES) {
    throw new Unreadable('OVER_LIMIT', `The PDF has more than ${MAX_PAGES} pages.`);
  }
  const pages: Piece[][] = [];
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const page = await pdf.getPage(number);
    // The viewport undoes the page's rotation.
    const viewport = page.getViewport({ scale: 1 });
    const { items } = await page.getTextContent();
    pages.push(
      items.flatMap((item) => {
        if (!('str' in item) || item.str.trim() === '') return [];
        const [, , skew, scale, x, y] = item.transform;
        const [left, top] = viewport.convertToViewportPoint(x, y);
        const height = Math.hypot(skew, scale);
        return { text: item.str, left, right: left + item.width, top, height };
      }),
    );
    page.cleanup();
  }
  return pages;
}

function linesOf(pieces: Piece[], page: number): PdfLine[] {
  const rows: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => a.top - b.top)) {
    const row = rows.at(-1);
    const first = row?.[0];
    const slack = SAME_LINE * Math.min(piece.height, first?.height ?? 0);
    if (row && first && piece.top - first.top <= slack) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row, at) => ({
    place: { page, line: at + 1 },
    cells: joined(row).flatMap(splitAmounts),
  }));
}

function joined(row: Piece[]): Cell[] {
  const cells: Cell[] = [];
  for (const { text, left, right, height } of row.toSorted((a, b) => a.left - b.left)) {
    const last = cells.at(-1);
    const gap = last ? (left - last.right) / height : Infinity;
    // A currency sign is often set apart from its amount, at the column's edge.
    if (last && (gap < CELL_GAP || /^\p{Sc}$/u.test(last.text) || /^(CR|DR)$/.test(text))) {
      last.text += gap > WORD_GAP ? ` ${text}` : text;
      last.right = right;
    } else cells.push({ text, left, right });
  }
  return cells.map((cell) => ({ ...cell, text: cell.text.replace(/\s+/g, ' ').trim() }));
}

function splitAmounts(cell: Cell): Cell[] {
  const { text, left, right } = cell;
  const at = TRAILING_AMOUNT.exec(text)?.index;
  if (at === undefined || /^[A-Z]{3} $/.test(text.slice(0, at))) return [cell];
  const edge = left + ((right - left) * at) / text.length;
  return [
    ...splitAmounts({ text: text.slice(0, at).trim(), left, right: edge }),
    { text: text.slice(at), left: edge, right },
  ];
}

/** How far a cell is from standing under a heading, whether set left, right or centred. */
function distance(cell: Cell, heading: Cell): number {
  const [left, right] = [cell.left - heading.left, cell.right - heading.right];
  return Math.min(Math.abs(left), Math.abs(right), Math.abs(left + right) / 2);
}

export function nearest<Heading extends Cell>(
  cell: Cell,
  headings: Heading[],
): Heading | undefined {
  return headings.toSorted((a, b) => distance(cell, a) - distance(cell, b))[0];
}

export function textsOf({ place, cells }: PdfLine): { place: Place; cells: string[] } {
  return { place, cells: cells.map(({ text }) => text) };
}
