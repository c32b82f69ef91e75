import { Readable } from 'node:stream';
import { decode, detectEncoding } from '../../import/csv/encoding.ts';
import { splitLines } from '../../import/csv/lines.ts';
import { OperatorError } from '../../support/errors.ts';
import { Unreadable } from './reading.ts';

export async function linesOf(bytes: Uint8Array): Promise<string[]> {
  async function* source() {
    yield bytes;
  }
  // Dates and digits are the same in every legacy code page, so an unknown one still gives figures.
  const encoding = await detectEncoding(source).then(
    ({ name }) => name,
    () => 'windows-1252',
  );
  try {
    return (await Readable.from(splitLines(decode(source, encoding))).toArray()).flat();
  } catch (error) {
    throw error instanceof OperatorError ? new Unreadable('BROKEN', error.message) : error;
  }
}
