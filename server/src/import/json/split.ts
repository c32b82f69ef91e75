import { OperatorError } from '../../support/errors.ts';
import { splitLines } from '../csv/lines.ts';

const MAX_RECORD_LENGTH = 1_000_000;
const SIGNIFICANT = /["\\[\]{},\n]/g;
const COMMENT = /^(\/\/|#|```)/;

/** The text of one record. Each is parsed alone, so that a broken one loses no other. */
export interface Piece {
  line: number;
  text: string;
}

export async function* piecesByLine(text: AsyncIterable<string>): AsyncGenerator<Piece[]> {
  let line = 0;
  for await (const lines of splitLines(text)) {
    yield lines
      .map((it) => ({ line: ++line, text: it.trim().replace(/\},$/, '}') }))
      .filter(({ text }) => text && !COMMENT.test(text));
  }
}

/** The items of the list that opens at `listAt` or, with null, values that follow one another. */
export async function* piecesByBrackets(
  text: AsyncIterable<string>,
  listAt: number | null,
): AsyncGenerator<Piece[]> {
  const cutter = new Cutter();
  let toSkip = listAt === null ? 0 : listAt + 1;
  for await (const chunk of text) {
    cutter.line += lineBreaksIn(chunk.slice(0, toSkip));
    yield cutter.add(chunk.slice(toSkip));
    toSkip = Math.max(0, toSkip - chunk.length);
  }
  if (cutter.isClosed) return;
  // A list that is cut short may lack any number of records, which a person must hear of.
  const last = cutter.take();
  yield listAt !== null && last.length === 0 ? [{ line: cutter.line + 1, text: '' }] : last;
}

function lineBreaksIn(text: string): number {
  return text.split('\n').length - 1;
}

/** Cuts at the commas and closing brackets that lie outside every string and bracket. */
class Cutter {
  line = 1;
  isClosed = false;
  #held = '';
  #depth = 0;
  #isInString = false;
  /** The place in the chunk of a character that follows a backslash. */
  #escapedAt = -1;

  add(chunk: string): Piece[] {
    if (this.isClosed) return this.#checkRest(chunk);
    const pieces: Piece[] = [];
    let from = 0;
    for (const { 0: sign, index } of chunk.matchAll(SIGNIFICANT)) {
      if (!this.#endsPiece(sign, index)) continue;
      const isOwnBracket = sign !== ',' && !this.isClosed;
      this.#held += chunk.slice(from, isOwnBracket ? index + 1 : index);
      from = index + 1;
      pieces.push(...this.take());
      if (this.isClosed) return [...pieces, ...this.#checkRest(chunk.slice(from))];
    }
    this.#held += chunk.slice(from);
    this.#escapedAt -= chunk.length;
    if (this.#held.length > MAX_RECORD_LENGTH) {
      throw new OperatorError(
        `The record after line ${this.line} has over a million characters. Check its brackets.`,
      );
    }
    return pieces;
  }

  take(): Piece[] {
    const held = this.#held;
    const line = this.line + lineBreaksIn(held.slice(0, held.length - held.trimStart().length));
    this.line += lineBreaksIn(held);
    this.#held = '';
    return held.trim() ? [{ line, text: held.trim() }] : [];
  }

  #endsPiece(sign: string, index: number): boolean {
    if (this.#isInString) {
      if (index === this.#escapedAt) return false;
      if (sign === '\\') this.#escapedAt = index + 1;
      // No string holds a line break, so a lost quote harms its own line alone.
      else if (sign === '"' || sign === '\n') this.#isInString = false;
    } else if (sign === '"') this.#isInString = true;
    else if (sign === '{' || sign === '[') this.#depth += 1;
    else if (sign === ',') return this.#depth === 0;
    else if (sign === '}' || sign === ']') {
      if (this.#depth > 0) return --this.#depth === 0;
      this.isClosed = sign === ']';
      return true;
    }
    return false;
  }

  /** After the list, an object may only be a key's value. */
  #checkRest(chunk: string): Piece[] {
    this.#held = (this.#held.trimEnd().slice(-1) || ']') + chunk;
    if (!/[^:\s]\s*\{/.test(this.#held)) return [];
    throw new OperatorError(
      `The file has more records after its list ends, near line ${this.line}. Keep one list in a file.`,
    );
  }
}
