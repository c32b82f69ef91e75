import type { Scalar } from 'yaml';

const DOUBLE_QUOTED_PIECE = /\\(?:x\w{2}|u\w{4}|U\w{8}|.)|./gs;
const SINGLE_QUOTED_PIECE = /''|./gs;
const PLAIN_PIECE = /./gs;
/** An escape that stands for white space, or that joins two lines. */
const BLANK_ESCAPE = /^\\[\sntrvf_LP]$/;

/**
 * Where in the source the character at `index` of a scalar's trimmed value was written. Folding
 * and indentation change only white space, so the nth visible character of the value is the nth
 * of the source, once each escape is counted as what it stands for.
 */
export function offsetInScalar(source: string, scalar: Scalar.Parsed, index: number): number {
  const { start, end, pieces } = bodyOf(source, scalar);
  let toSkip = visibleLength(scalar.source.trimStart().slice(0, index));
  let afterLastVisible = start;
  for (const piece of source.slice(start, end).matchAll(pieces)) {
    const length = visibleLength(decode(piece[0]));
    if (length === 0) continue;
    if (toSkip < length) return start + piece.index;
    toSkip -= length;
    afterLastVisible = start + piece.index + piece[0].length;
  }
  return afterLastVisible;
}

function bodyOf(source: string, scalar: Scalar.Parsed) {
  const [start, end] = scalar.range;
  switch (scalar.type) {
    case 'QUOTE_DOUBLE':
      return { start: start + 1, end: end - 1, pieces: DOUBLE_QUOTED_PIECE };
    case 'QUOTE_SINGLE':
      return { start: start + 1, end: end - 1, pieces: SINGLE_QUOTED_PIECE };
    case 'BLOCK_FOLDED':
    case 'BLOCK_LITERAL':
      return { start: source.indexOf('\n', start) + 1, end, pieces: PLAIN_PIECE };
    default:
      return { start, end, pieces: PLAIN_PIECE };
  }
}

/** Text that is as long and as blank as what the piece stands for. */
function decode(piece: string): string {
  if (piece.length > 2) return String.fromCodePoint(Number.parseInt(piece.slice(2), 16));
  return BLANK_ESCAPE.test(piece) ? '' : piece.slice(-1);
}

function visibleLength(text: string): number {
  return text.replace(/\s/g, '').length;
}
