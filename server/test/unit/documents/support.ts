import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import { mediaTypeOf } from '../../../src/documents/media-type.ts';
import { readDocument } from '../../../src/documents/read/read-document.ts';

export function read(file, subject = 'statement') {
  const bytes = Buffer.from(file);
  return readDocument({ bytes, mediaType: mediaTypeOf(bytes), subject });
}

/** Money in, money out and the closing balance, with a dash for one not given. Or the problem. */
export async function totalsOf(file) {
  const { figures, problem, message } = await read(file);
  if (problem) return `${problem}: ${message}`;
  return ['MONEY_IN', 'MONEY_OUT', 'CLOSING_BALANCE']
    .map((measure) => figures.find((it) => it.measure === measure)?.amount ?? '-')
    .join(' ');
}

/**
 * A PDF with a page for each text. `|` parts a line's cells, and `stops` places them: a cell
 * starts at a positive stop, and ends at a negative one.
 */
export function pdf(pages, stops = [40, 110, -390, -470, -560], { fill, ...options } = {}) {
  const file = new PdfDocument({ autoFirstPage: false, ...options });
  for (const page of [pages].flat()) {
    file.addPage().fontSize(9);
    if (page === '') file.rect(40, 40, 500, 700).fill('#ddd');
    for (const [row, line] of page.split('\n').entries()) {
      for (const [column, cell] of line.split('|').entries()) {
        const [text, stop] = [cell.trim(), stops[column]];
        const left = stop > 0 ? stop : -stop - file.widthOfString(text);
        if (text) file.text(text, left, 50 + 16 * row, { lineBreak: false });
      }
    }
  }
  fill?.(file);
  file.end();
  return buffer(file);
}

export const STATEMENT = `Date,Description,Amount,Balance
2025-03-01,Café Zoë,-12.50,2987.50
2025-03-14,Salary,3200.00,6187.50
2025-03-20,"Rent, March",-1450.00,4737.50
2025-03-28,Refund,19.99,4757.49
`;

export const paySlip = (options) =>
  pdf(
    `Example Works Ltd
    Pay slip for Zoë Quillfeather
    Pay period: 1 March 2025 to 31 March 2025
    Earnings | This period | Year to date
    Basic salary | 4,000.00 | 12,000.00
    Overtime | 250.00 | 400.00
    Gross pay | 4,250.00 | 12,400.00
    Income tax | 850.00 | 2,480.00
    Net pay | 3,400.00 | 9,920.00`,
    [40, -380, -480],
    options,
  );
