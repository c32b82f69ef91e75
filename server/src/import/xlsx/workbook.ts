import { posix } from 'node:path';
import { OperatorError } from '../../support/errors.ts';
import { type Archive, TOO_LARGE } from './archive.ts';
import { builtInFormat, GENERAL, type NumberFormat, parseFormat } from './number-formats.ts';

const MAX_INDEX_BYTES = 20_000_000;
/** The one part that is held in memory, because any cell may name any of its strings. */
const MAX_STRINGS_BYTES = 100_000_000;
const MAX_STRINGS = 3_000_000;
const MAX_CELL_LENGTH = 32_767;
const MAX_FORMAT_LENGTH = 255;

export interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

/** All of a workbook but its cells. */
export interface Workbook {
  archive: Archive;
  sheets: Sheet[];
  dateSystem: '1900' | '1904';
  /** Set by programs that write formulas and leave 0 for their results. */
  isUncalculated: boolean;
  strings: string[];
  /** By the number of a cell's style. */
  formats: NumberFormat[];
}

export const isTrue = (flag: string | undefined) => flag === '1' || flag === 'true';

/** Gathers a string from its runs, without the phonetic guides that Japanese text can carry. */
export class RichText {
  #text = '';
  #isInText = false;
  #isInGuide = false;

  mark(name: string, isOpen: boolean): void {
    if (name === 'rPh') this.#isInGuide = isOpen;
    else if (name === 't' || name === 'v') this.#isInText = isOpen && !this.#isInGuide;
  }

  add(text: string): void {
    if (this.#isInText) this.#text += text;
    // Up to seven characters stand for one.
    if (this.#text.length > 7 * MAX_CELL_LENGTH) throw new OperatorError(TOO_LARGE);
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    const character = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16));
    return text.replace(/_x([0-9a-f]{4})_/gi, character).trim();
  }
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const path = (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path;
  if (!path || !/workbook[^/]*\.xml$/i.test(path)) throw new OperatorError(otherKind(archive));
  const links = await linksOf(archive, path);
  const partOf = (type: string) => links.find((link) => link.type === type)?.path;
  const byId = new Map(links.map((link) => [link.id, link]));
  const book: Workbook = {
    archive,
    sheets: [],
    dateSystem: '1900',
    isUncalculated: false,
    strings: [],
    formats: [],
  };
  await archive.read(path, MAX_INDEX_BYTES, {
    open(name, attributes) {
      if (name === 'workbookPr' && isTrue(attributes.date1904)) book.dateSystem = '1904';
      if (name === 'calcPr') book.isUncalculated = isTrue(attributes.fullCalcOnLoad);
      if (name !== 'sheet') return;
      const link = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (link?.type !== 'worksheet') return;
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      book.sheets.push({ name: attributes.name ?? '', path: link.path, isHidden });
    },
  });
  const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
  if (strings && archive.has(strings)) book.strings = await readStrings(archive, strings);
  if (styles) book.formats = await readFormats(archive, styles);
  return book;
}

function otherKind(archive: Archive): string {
  const save = 'Open it, and save it as .xlsx or as CSV.';
  if (archive.has('content.xml')) return `The file is an OpenDocument file (.ods). ${save}`;
  if (archive.has('xl/workbook.bin')) return `The file is a binary workbook (.xlsb). ${save}`;
  if (archive.has('index/document.iwa')) return `The file is a Numbers document. ${save}`;
  return 'The file is a ZIP archive or a document, and no workbook. Unpack it, or save it as CSV.';
}

/** The parts that a part refers to. */
async function linksOf(archive: Archive, from: string) {
  const folder = posix.dirname(from);
  const path = posix.join(folder, '_rels', `${posix.basename(from)}.rels`);
  const links: { id: string | undefined; type: string; path: string }[] = [];
  if (!archive.has(path)) return links;
  await archive.read(path, MAX_INDEX_BYTES, {
    open(name, { Id: id, Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      const path = posix.resolve('/', folder, Target).slice(1);
      links.push({ id, type: posix.basename(Type), path });
    },
  });
  return links;
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const text = new RichText();
  await archive.read(path, MAX_STRINGS_BYTES, {
    open: (name) => text.mark(name, true),
    text: (piece) => text.add(piece),
    close(name) {
      text.mark(name, false);
      if (name === 'si' && strings.push(text.take()) > MAX_STRINGS) {
        throw new OperatorError(TOO_LARGE);
      }
    },
  });
  return strings;
}

async function readFormats(archive: Archive, path: string): Promise<NumberFormat[]> {
  const custom = new Map<string | undefined, NumberFormat>();
  const formats: NumberFormat[] = [];
  let section = '';
  await archive.read(path, MAX_INDEX_BYTES, {
    open(name, { numFmtId: id, formatCode: code = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (section === 'numFmts') {
        custom.set(id, code.length > MAX_FORMAT_LENGTH ? GENERAL : parseFormat(code));
      } else if (section === 'cellXfs' && name === 'xf') {
        formats.push(custom.get(id) ?? builtInFormat(Number(id)));
      }
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return formats;
}
