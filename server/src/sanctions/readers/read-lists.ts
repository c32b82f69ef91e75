import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import type { ListSource, StoredListFile } from '@lendgraph/db';
import { decode, detectEncoding } from '../../import/csv/encoding.ts';
import { OperatorError } from '../../support/errors.ts';
import { type DecodedFile, faultAt, inFile, type ListContent, type ListFile } from './list-file.ts';
import { hasEndMark, isOfacAliases, isOfacEntries, readOfac } from './ofac.ts';
import { readOwn } from './own.ts';
import { readUn } from './un.ts';

export interface ReadList extends ListContent {
  name: string;
  source: ListSource;
  files: StoredListFile[];
  contentHash: string;
  /** Whether rows, or its file of aliases, could be missing without a trace. */
  mayBeCut: boolean;
}

export interface ReadingOptions {
  /** For a lender's own list. By default it is named after its file. */
  name?: string;
  encoding?: string;
}

export const PUBLIC_NAMES = { OFAC: 'OFAC SDN', UN: 'UN Consolidated' };

const sha256 = (data: Buffer | string) => createHash('sha256').update(data).digest('hex');

async function decoded(file: ListFile, given?: string): Promise<DecodedFile> {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    yield file.bytes;
  }
  const declared = /^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(
    file.bytes.toString('latin1', 0, 200),
  );
  const { name, warnings } = await detectEncoding(bytes, given ?? declared?.[1]);
  let text = '';
  for await (const part of decode(bytes, name)) text += part;
  if (text.trim() === '') throw new OperatorError('The file is empty.');
  // The UN's own file has a U+FFFD, properly encoded.
  const damagedAt = text.search(name === 'utf-8' && isUtf8(file.bytes) ? /\0/ : /[\0\uFFFD]/);
  if (damagedAt >= 0) {
    const line = text.slice(0, damagedAt).split(/\r\n|\r|\n/).length;
    throw faultAt(line, `A character is damaged, or is not ${name}. Save the file as UTF-8.`);
  }
  return { ...file, text, notes: warnings.map((warning) => `${file.name}: ${warning}`) };
}

function formatOf({ text }: DecodedFile) {
  if (/^\s*</.test(text)) return 'un';
  if (isOfacAliases(text)) return 'alt';
  return isOfacEntries(text) ? 'sdn' : 'own';
}

export function countNames({ parties }: ListContent): number {
  return parties.reduce((sum, it) => sum + 1 + it.aliases.length + it.weakAliases.length, 0);
}

function toList(
  name: string,
  source: ListSource,
  from: DecodedFile[],
  content: ListContent,
): ReadList {
  const label = from[0]?.name;
  if (content.parties.length === 0) {
    throw new OperatorError(`${label}: The list has no entries. To stop using a list, retire it.`);
  }
  const files = from.map(({ name, bytes }) => ({
    name,
    sizeBytes: bytes.length,
    sha256: sha256(bytes),
  }));
  const warnings = [...from.flatMap(({ notes }) => notes), ...content.warnings];
  const mayBeCut = source === 'OFAC' && (from.length < 2 || !from.every(hasEndMark));
  const contentHash = sha256(JSON.stringify(content.parties));
  return { ...content, name, source, files, contentHash, warnings, mayBeCut };
}

/** Tells the files apart by their content. A fault in one refuses them all. */
export async function readLists(
  given: ListFile[],
  options: ReadingOptions = {},
): Promise<ReadList[]> {
  const files: DecodedFile[] = [];
  for (const file of given) {
    if (files.some(({ bytes }) => bytes.equals(file.bytes))) continue;
    files.push(await inFile(file, () => decoded(file, options.encoding)));
  }
  const { sdn = [], alt = [], un = [], own = [] } = Object.groupBy(files, formatOf);
  if (alt.length > sdn.length) {
    throw new OperatorError(`${alt.at(-1)?.name} has OFAC's aliases. Load it with its sdn.csv.`);
  }
  if (options.name && own.length !== 1) {
    throw new OperatorError('A name goes with exactly one list of your own.');
  }
  const lists: ReadList[] = [];
  for (const file of sdn) {
    lists.push(toList(PUBLIC_NAMES.OFAC, 'OFAC', [file, ...alt], await readOfac(file, alt[0])));
  }
  for (const file of un) {
    lists.push(toList(PUBLIC_NAMES.UN, 'UN', [file], await inFile(file, () => readUn(file.text))));
  }
  for (const file of own) {
    const stem = options.name ?? file.name.replace(/(?<=.)\.\w+$/, '');
    // So that it can never take the place of a public list.
    const name = Object.values(PUBLIC_NAMES).includes(stem) ? `${stem} (own)` : stem;
    lists.push(toList(name, 'OWN', [file], await inFile(file, () => readOwn(file.text))));
  }
  for (const [name, versions] of Map.groupBy(lists, (list) => list.name)) {
    if (versions.length > 1) {
      throw new OperatorError(`Two of the files are versions of the list ${name}. Load only one.`);
    }
  }
  return lists;
}
