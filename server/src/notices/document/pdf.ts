import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import PdfDocument from 'pdfkit';
import { type Block, markerOf, type Span, textOf, titleOf } from './blocks.ts';
import { toHtml } from './html.ts';
import { fontFileOf, type Printable } from './printable.ts';

// In points. The margins leave room enough to print Letter pages on A4.
const MARGIN = 64;
const TEXT_SIZE = 9.5;
const HEADING_SIZES = [15, 11.5];
const GAP = 8;
const INDENT = 18;
const CELL_PADDING = 3;
/** The room that a heading, or a paragraph that ends in a colon, needs for what follows it. */
const LEAD_ROOM = 80;
/** A paragraph up to this height, such as an address, is not split between pages. */
const UNSPLIT_HEIGHT = 120;
const TEXT_OPTIONS = { lineGap: 2 };

const SPELLED_OUT: Span = {
  italic: true,
  text:
    'This PDF cannot show some characters. They are given in Latin letters, followed by their ' +
    'Unicode numbers in brackets. The attached file notice.html has them as they were written.',
};

/** Sets blocks on pages, from top to bottom. */
class Typesetter {
  readonly #pdf: PDFKit.PDFDocument;
  readonly #printable: Printable;
  readonly #width: number;

  constructor(pdf: PDFKit.PDFDocument, printable: Printable) {
    this.#pdf = pdf;
    this.#printable = printable;
    this.#width = pdf.page.width - 2 * MARGIN;
  }

  block(block: Block): void {
    const pdf = this.#pdf;
    pdf.fontSize(TEXT_SIZE);
    if (block.type === 'heading') this.#heading(block.level, block.spans);
    if (block.type === 'paragraph') this.#paragraph(block.spans);
    if (block.type === 'rule') this.#line('#888');
    if (block.type === 'list') {
      for (const [index, item] of block.items.entries())
        this.#item(markerOf(block.start, index), item);
    }
    if (block.type === 'table') {
      if (block.header) this.#row(block.header.map(inBold));
      for (const row of block.rows) this.#row(row);
    }
    pdf.y += block.type === 'heading' ? GAP / 2 : GAP;
  }

  numberPages(): void {
    const pdf = this.#pdf.font(fontFileOf({})).fontSize(8).fillColor('#555');
    const { count } = pdf.bufferedPageRange();
    for (let page = 0; page < count; page += 1) {
      pdf.switchToPage(page);
      pdf.text(`Page ${page + 1} of ${count}`, MARGIN, pdf.page.height - 44, { lineBreak: false });
    }
  }

  #heading(level: number, spans: Span[]): void {
    this.#makeRoom(LEAD_ROOM);
    this.#pdf.y += GAP / 2;
    this.#pdf.fontSize(HEADING_SIZES[level - 1] ?? TEXT_SIZE);
    this.#write(inBold(spans), MARGIN, this.#width);
  }

  #paragraph(spans: Span[]): void {
    const height = Math.min(this.#heightOf(spans, this.#width), UNSPLIT_HEIGHT);
    this.#makeRoom(height + (textOf(spans).endsWith(':') ? LEAD_ROOM : GAP));
    this.#write(spans, MARGIN, this.#width);
  }

  #heightOf(spans: Span[], width: number): number {
    return this.#pdf
      .font(fontFileOf({ bold: spans.some(({ bold }) => bold) }))
      .heightOfString(this.#printable.text({ text: textOf(spans) }), { ...TEXT_OPTIONS, width });
  }

  #item(marker: string, spans: Span[]): void {
    this.#makeRoom(2 * TEXT_SIZE);
    const { y } = this.#pdf;
    this.#pdf.font(fontFileOf({})).text(marker, MARGIN, y, { lineBreak: false });
    this.#write(spans, MARGIN + INDENT, this.#width - INDENT);
  }

  #row(cells: Span[][]): void {
    const pdf = this.#pdf;
    const step = this.#width / cells.length;
    const width = step - GAP;
    const height = Math.max(...cells.map((cell) => this.#heightOf(cell, width))) + 2 * CELL_PADDING;
    // Cells that no page could hold side by side follow one another.
    const isStacked = height > pdf.page.height - 2 * MARGIN - TEXT_SIZE;
    if (!isStacked) this.#makeRoom(height + TEXT_SIZE);
    const top = pdf.y;
    for (const [index, cell] of cells.entries()) {
      if (!isStacked) pdf.y = top + CELL_PADDING;
      this.#write(cell, MARGIN + (isStacked ? 0 : index * step), isStacked ? this.#width : width);
    }
    if (!isStacked) pdf.y = top + height;
    this.#line('#ccc');
  }

  #line(colour: string): void {
    const { y } = this.#pdf;
    this.#pdf
      .moveTo(MARGIN, y)
      .lineTo(MARGIN + this.#width, y)
      .lineWidth(0.5)
      .stroke(colour);
  }

  #makeRoom(height: number): void {
    if (this.#pdf.y + height > this.#pdf.page.maxY()) this.#pdf.addPage();
  }

  /** Line by line, as PDFKit loses its place at a line break within continued text. */
  #write(spans: Span[], x: number, width: number): void {
    const pdf = this.#pdf;
    for (const line of splitLines(spans)) {
      pdf.x = x;
      if (line.length === 0) pdf.moveDown();
      for (const [index, span] of line.entries()) {
        const options = { ...TEXT_OPTIONS, width, continued: index < line.length - 1 };
        pdf.font(fontFileOf(span)).text(this.#printable.text(span), options);
      }
    }
  }
}

function inBold(spans: Span[]): Span[] {
  return spans.map((span) => ({ ...span, bold: true }));
}

function splitLines(spans: Span[]): Span[][] {
  const lines: Span[][] = [[]];
  for (const span of spans) {
    for (const [index, text] of span.text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...span, text });
    }
  }
  return lines;
}

export async function toPdf(blocks: Block[], date: Date, printable: Printable): Promise<Buffer> {
  const pdf = new PdfDocument({
    size: 'LETTER',
    margin: MARGIN,
    font: fontFileOf({}),
    bufferPages: true,
    lang: 'en',
    displayTitle: true,
    info: { Title: titleOf(blocks), Creator: 'Lendgraph', CreationDate: date },
  });
  const typesetter = new Typesetter(pdf, printable);
  for (const block of blocks) {
    typesetter.block(block);
    // Setting text is slow, and must not hold up decisions.
    await setImmediate();
  }
  if (!printable.isExact(blocks)) {
    typesetter.block({ type: 'paragraph', spans: [SPELLED_OUT] });
    const dates = { creationDate: date, modifiedDate: date };
    pdf.file(Buffer.from(toHtml(blocks)), { name: 'notice.html', type: 'text/html', ...dates });
  }
  typesetter.numberPages();
  pdf.end();
  return buffer(pdf);
}
