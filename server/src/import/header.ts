/** How many records from the top may be the header. */
export const HEADER_SEARCH_RECORDS = 50;

export interface HeaderCandidate {
  line: number;
  cells: string[];
  score: number;
}

/** The header is the row that names the most wanted columns or, with none named, the widest. */
export function isBetterHeader(header: HeaderCandidate, best: HeaderCandidate | null): boolean {
  if (!best) return true;
  // Of two tables, the first is read: rows above the header would be lost without a word.
  const isSecondTable = header.line > best.line + 1 && best.score > Math.max(2, header.score / 2);
  if (isSecondTable) return false;
  if (header.score !== best.score) return header.score > best.score;
  // A later row is never preferred for being a little wider: it may just be ragged.
  return (
    header.score === 0 &&
    header.cells.filter(Boolean).length > 2 * best.cells.filter(Boolean).length
  );
}
