import { OperatorError } from '../../support/errors.ts';
import type { HeaderScore, Table, TableRecord } from '../table.ts';
import { flatten } from './flatten.ts';
import { type Piece, piecesByBrackets, piecesByLine } from './split.ts';

const BATCH_SIZE = 250;
const MAX_KEYS = 2_000;
const MAX_KEY_LENGTH = 1_000;

/** Without the comments above the data, which are to JSON what a title is to CSV. */
function dataOf(sample: string): string {
  return sample.replace(/^(\s*(\/\/|#|```).*[\r\n])*\s*/, '');
}

export function looksLikeJson(sample: string): boolean {
  return /^(\{\s*["}]|\[\s*[{["\]])/.test(dataOf(sample));
}

/** A list of objects, or an object on each line. The headers are the keys of all of them. */
export async function openJson(
  text: () => AsyncIterable<string>,
  sample: string,
  scoreHeader: HeaderScore,
): Promise<Table> {
  const split = splitterFor(sample, scoreHeader);
  const { headers, sharesLines } = await keysOf(split(text()));
  async function* batches(): AsyncGenerator<TableRecord[]> {
    let count = 0;
    for await (const pieces of split(text())) {
      // Each record is as wide as all the keys, however short its text.
      for (let at = 0; at < pieces.length; at += BATCH_SIZE) {
        const batch = pieces.slice(at, at + BATCH_SIZE);
        yield batch.map((piece) => toRecord(sharesLines ? ++count : piece.line, piece, headers));
      }
    }
  }
  const warnings = sharesLines
    ? ['Records share a line of the file, so "line 3" stands for the third record.']
    : [];
  return { format: 'json', headers, headerLine: 1, batches, warnings };
}

function splitterFor(
  sample: string,
  scoreHeader: HeaderScore,
): (text: AsyncIterable<string>) => AsyncIterable<Piece[]> {
  const start = dataOf(sample);
  if (start.startsWith('[')) return (text) => piecesByBrackets(text, sample.length - start.length);
  if (/^[^\r\n]*[\r\n]\s*\{/.test(start) && !/^[^\r\n]*[[,] *[\r\n]/.test(start))
    return piecesByLine;
  // As in {"count": 2, "applications": [...]}. A record's own list has wanted keys before it.
  const listAt = sample.search(/\[\s*\{/);
  const keysBefore = sample.slice(0, Math.max(0, listAt)).split('"');
  const isWrapped = listAt >= 0 && scoreHeader(keysBefore) === 0;
  return (text) => piecesByBrackets(text, isWrapped ? listAt : null);
}

async function keysOf(batches: AsyncIterable<Piece[]>) {
  const keys = new Set<string>();
  let [lastLine, sharesLines] = [0, false];
  let firstFault: string | undefined;
  for await (const pieces of batches) {
    for (const { line, text } of pieces) {
      sharesLines ||= line === lastLine;
      lastLine = line;
      const flat = flatten(text);
      if (typeof flat === 'string') firstFault ??= `Line ${line}: ${flat}`;
      else for (const key of flat.keys()) addKey(keys, key);
    }
  }
  if (keys.size > 0) return { headers: [...keys], sharesLines };
  throw new OperatorError(firstFault ?? 'The file has no records. It needs an object for each.');
}

function addKey(keys: Set<string>, key: string): void {
  if (keys.add(key).size <= MAX_KEYS && key.length <= MAX_KEY_LENGTH) return;
  throw new OperatorError(
    `The records have over ${MAX_KEYS} keys, or one of over ${MAX_KEY_LENGTH} characters. ` +
      'Write the file as a list of objects, each with a key for each field.',
  );
}

function toRecord(line: number, { text }: Piece, headers: string[]): TableRecord {
  const flat = flatten(text);
  if (typeof flat === 'string') return { line, fault: flat };
  const values = headers.map((key) => flat.get(key));
  return { line, cells: values.map((it) => it?.text ?? ''), kinds: values.map((it) => it?.kind) };
}
