import { getDocumentProxy } from 'unpdf';
import { type Place, Unreadable } from '../reading.ts';

const MAX_PAGES = 200;
/** A scanner's stamp or a page number is not the page's text. */
const LEAST_CHARACTERS = 40;
/** In heights of the text. A space is about a quarter. */
const CELL_GAP = 0.8;
const WORD_GAP = 0.15;
const SAME_LINE = 0.5;
const FIELD_HEIGHT = 10;

const SIGN = String.raw`(?:[A-Z]{0,2}\p{Sc}|KSh|Rs\.?)`;
const CODE = `(?:${Intl.supportedValuesOf('currency').join('|')})`;
const GROUPED = String.raw`\d{1,3}(?:[.,'’]\d{2,3})*[.,'’]\d{3}`;
const DECIMAL = String.raw`(?:${GROUPED}|\d+)[.,]\d\d|\d{1,3}(?: \d{3})+,\d\d`;
const money = (digits: string) =>
  String.raw`(?:${CODE} )?[-+(]?(?:${SIGN} ?)?-?(?:${digits})[)-]?(?: ?(?:\p{Sc}|CR|DR|${CODE}))?`;
/** An amount inside a cell: after a colon or a row of dots, or at the end of a line set with spaces. */
const INNER_AMOUNT = new RegExp(
  String.raw`(?<=: ?|\. ?\. ?\. ?)${money(String.raw`${DECIMAL}|${GROUPED}|\d{3,}`)}(?= \p{L}|$)|` +
    String.raw`(?<=\S )${money(String.raw`${DECIMAL}|${GROUPED}|(?<=${SIGN} ?)\d+`)}$`,
  'u',
);
const WHOLE_AMOUNT = new RegExp(
  `^${money(String.raw`\d{1,3}(?: \d{3})*(?:[.,]\d\d)?|${DECIMAL}|${GROUPED}`)}$`,
  'u',
);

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
  /** A form's field is a cell of its own, however near its neighbours are. */
  isField?: boolean;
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
    const fields = (await page.getAnnotations()).flatMap(({ fieldType, fieldValue, rect }) => {
      if (fieldType !== 'Tx' || typeof fieldValue !== 'string' || !fieldValue.trim()) return [];
      const [x, bottom, end, top] = rect;
      const [left, middle] = viewport.convertToViewportPoint(x, (bottom + top) / 2);
      const place = { left, right: left + end - x, top: middle + FIELD_HEIGHT / 3 };
      return { text: fieldValue, ...place, height: FIELD_HEIGHT, isField: true };
    });
    const printed = items.flatMap((item) => {
      if (!('str' in item) || item.str.trim() === '') return [];
      const [, , skew, scale, x, y] = item.transform;
      const [left, top] = viewport.convertToViewportPoint(x, y);
      const height = Math.hypot(skew, scale);
      return { text: item.str, left, right: left + item.width, top, height };
    });
    pages.push([...printed, ...fields]);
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
  let wasField = false;
  for (const { text, left, right, height, isField = false } of row.toSorted(
    (a, b) => a.left - b.left,
  )) {
    const last = cells.at(-1);
    const gap = last && !isField && !wasField ? (left - last.right) / height : Infinity;
    wasField = isField;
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
  const found = WHOLE_AMOUNT.test(text) ? null : INNER_AMOUNT.exec(text);
  if (!found) return [cell];
  const edge = (at: number) => left + ((right - left) * at) / text.length;
  const part = (from: number, to: number) => ({
    text: text.slice(from, to).trim(),
    left: edge(from),
    right: edge(to),
  });
  const end = found.index + found[0].length;
  const after = end < text.length ? splitAmounts(part(end, text.length)) : [];
  return [...splitAmounts(part(0, found.index)), part(found.index, end), ...after];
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
