import { OperatorError } from '../../support/errors.ts';

const MAX_LINE_LENGTH = 1_000_000;

/** Splits at LF, CRLF or a lone CR, in any mix. */
export async function* splitLines(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let rest = '';
  for await (const chunk of chunks) {
    // A CR at the very end stays in `rest`, because its LF may start the next chunk.
    const lines = (rest + chunk).split(/\r*\n|\r(?!\r*$)/);
    rest = lines.pop() ?? '';
    if (rest.length > MAX_LINE_LENGTH) {
      throw new OperatorError('A line has over a million characters. Check that the file is CSV.');
    }
    yield lines;
  }
  // DOS programs end a file with Ctrl-Z.
  yield [rest.endsWith('\x1a') ? rest.slice(0, -1) : rest.replace(/\r+$/, '')];
}
