import { createReadStream } from 'node:fs';
import { OperatorError } from '../../support/errors.ts';
import { callersPath } from '../paths.ts';

const MAX_LINE_LENGTH = 64 * 2 ** 20;
const SNIFF_BYTES = 4;

/** PowerShell's `>` writes UTF-16. Every file read here begins with ASCII, which gives it away. */
function encodingOf(path: string, start: Buffer): string {
  const hex = start.toString('hex', 0, SNIFF_BYTES);
  if (/^(1f8b|504b0304|28b52ffd)/.test(hex)) {
    throw new OperatorError(`${path} is compressed. Unpack it first.`);
  }
  if (/^(fffe0000|0000|..000000)/.test(hex)) {
    throw new OperatorError(`${path} is UTF-32, or no text at all. Save it as UTF-8.`);
  }
  if (/^(fffe|..00)/.test(hex)) return 'utf-16le';
  return /^(feff|00)/.test(hex) ? 'utf-16be' : 'utf-8';
}

async function* decode(path: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(callersPath(path))) {
      decoder ??= new TextDecoder(encodingOf(path, chunk), { fatal: true });
      yield decoder.decode(chunk, { stream: true });
    }
    yield decoder?.decode() ?? '';
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
        ? `${path} is not valid ${decoder?.encoding.toUpperCase()}: it is damaged, or was saved ` +
            'in another encoding. Use the file as Lendgraph wrote it.'
        : `Cannot read ${path}: ${message}`,
    );
  }
}

/**
 * A file's lines, in batches. A byte-order mark, carriage returns and the spaces around a line are
 * left out: no leaf has any, so taking them away cannot make one leaf pass for another.
 */
export async function* readLines(path: string): AsyncGenerator<string[]> {
  const tidy = (lines: string[]): string[] => lines.map((line) => line.trim()).filter(Boolean);
  let rest = '';
  for await (const text of decode(path)) {
    const lines = text.split(/[\r\n]/);
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    if (rest.length > MAX_LINE_LENGTH) throw new OperatorError(`${path} has a line over 64 MB.`);
    const batch = tidy(lines);
    if (batch.length > 0) yield batch;
  }
  if (rest.trim()) yield tidy([rest]);
}

/** The lines of a file that must fit in memory. */
export async function gather(path: string, batches: AsyncIterable<string[]>): Promise<string[]> {
  const all: string[] = [];
  let length = 0;
  for await (const lines of batches) {
    for (const line of lines) {
      all.push(line);
      length += line.length;
    }
    if (length > MAX_LINE_LENGTH) throw new OperatorError(`${path} is over 64 MB.`);
  }
  return all;
}
