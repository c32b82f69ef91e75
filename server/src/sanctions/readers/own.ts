import { openCsv } from '../../import/csv/open-csv.ts';
import type { Table } from '../../import/table.ts';
import { OperatorError } from '../../support/errors.ts';
import { type Birth, readBirth } from '../births.ts';
import type { Party, PartyKind } from '../party.ts';
import { faultAt, type ListContent, MAX_NAME_LENGTH, MAX_REMARKS_LENGTH } from './list-file.ts';
import { type Column, columnOf, hasNameColumn, headerScore } from './own-columns.ts';
import { type Row, rowsOf, soundRows } from './rows.ts';

type Cells = (column: Column) => string[];

const CHUNK_BYTES = 65_536;
const NOTHING = /^(?:|-+|-0-|\?|n\/?a|#n\/a|null|none|unknown)$/i;
const KINDS: [RegExp, PartyKind][] = [
  [/entity|organi[sz]ation|company|business/i, 'ORGANISATION'],
  [/vessel|ship/i, 'VESSEL'],
  [/aircraft|airplane/i, 'AIRCRAFT'],
];

const hasLetter = (text: string) => /\p{L}/u.test(text);
const partsOf = (cells: string[]) =>
  cells
    .flatMap((cell) => cell.split(/[;|\n]/))
    .map((part) => part.trim())
    .filter((part) => !NOTHING.test(part));

/** "Doe, Jane" is one alias, and "Jane Doe, Janet Roe" two. Where it is unclear, all count. */
function aliasesIn(text: string): string[] {
  const parts = text.split(',').map((part) => part.trim());
  const wholeNames = parts.filter((part) => part.includes(' '));
  return parts.length > 1 && wholeNames.length > 1 ? [text, ...wholeNames] : [text];
}

function birthAt(line: number, text: string): Birth {
  const birth = readBirth(text);
  if (birth.years || /\b\d{4}\b/.test(text)) return birth;
  throw faultAt(line, `The birth date "${text}" has no year of four digits. Write YYYY-MM-DD.`);
}

function toParty(line: number, cells: Cells): Party {
  const inParts = [...cells('given'), ...cells('middle'), ...cells('family')].join(' ').trim();
  const whole = cells('name').join(' ').trim();
  // Beside a first name alone, "Name" is the surname, and the other way round.
  const isHalf = cells('given').length + cells('family').length === 1 && !whole.includes(inParts);
  const name = (isHalf ? `${inParts} ${whole}` : whole || inParts).replace(/\s+/g, ' ').trim();
  if (!hasLetter(name)) throw faultAt(line, 'The row has no name.');
  const aliases = partsOf(cells('aliases')).flatMap(aliasesIn);
  if ([name, ...aliases].some(({ length }) => length > MAX_NAME_LENGTH)) {
    throw faultAt(line, `A name is longer than ${MAX_NAME_LENGTH} characters.`);
  }
  return {
    reference: cells('reference')[0]?.slice(0, MAX_NAME_LENGTH) || null,
    kind: KINDS.find(([pattern]) => pattern.test(cells('kind').join()))?.[1] ?? 'PERSON',
    name,
    aliases,
    weakAliases: [],
    births: partsOf(cells('birth')).map((text) => birthAt(line, text)),
    programs: partsOf(cells('program')),
    remarks: cells('remarks').join(' ').trim().slice(0, MAX_REMARKS_LENGTH) || null,
  };
}

/** In a file of one column, a comma is part of the name, quoted or not. */
function fromSingleColumn({ line, cells }: Row): Party {
  const parts = cells.filter(Boolean);
  const name = parts.join(', ');
  if (parts.length > 3 || !parts.every(hasLetter) || /[;|\t{}<>=]/.test(name)) {
    throw faultAt(
      line,
      "This is not a name, and the file is not OFAC's sdn.csv or alt.csv, the UN's XML, or a CSV " +
        'file with a header such as: name, aliases, birth date, id.',
    );
  }
  return toParty(line, (column) => (column === 'name' ? [name] : []));
}

async function readTable(table: Table, endsInLineBreak: boolean): Promise<ListContent> {
  const { headers } = table;
  const columns = headers.map(columnOf);
  if (!hasNameColumn(columns)) {
    throw new OperatorError(
      `No column holds the name: ${headers.join(', ')}. Head one "name", or "last name".`,
    );
  }
  const parties: Party[] = [];
  let last: Row | undefined;
  for await (const row of soundRows(table.batches())) {
    const { line, cells } = row;
    // Two exports pasted together repeat the header.
    if (cells.join() === headers.join()) continue;
    if (headers.length > 1 && cells.slice(headers.length).some(Boolean)) {
      throw faultAt(line, 'The row has more cells than the header. Quote a name that has a comma.');
    }
    const cellsOf: Cells = (column) => cells.filter((_, at) => columns[at] === column);
    parties.push(headers.length === 1 ? fromSingleColumn(row) : toParty(line, cellsOf));
    last = row;
  }
  if (last && last.cells.length < headers.length && !endsInLineBreak) {
    throw faultAt(last.line, 'The file ends in the middle of a row. Was it cut short?');
  }
  const unread = headers.filter((header, at) => header && !columns[at]);
  return {
    parties,
    warnings: unread.length > 0 ? [`Columns not read: ${unread.join(', ')}.`] : [],
  };
}

/** A lender's own list: a table with a header, or one name a line. */
export async function readOwn(text: string): Promise<ListContent> {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    const whole = Buffer.from(text);
    for (let at = 0; at < whole.length; at += CHUNK_BYTES)
      yield whole.subarray(at, at + CHUNK_BYTES);
  }
  const table = await openCsv(bytes, headerScore, { encoding: 'utf-8' });
  if (headerScore(table.headers) > 0) return readTable(table, /[\r\n]$/.test(text));
  const parties: Party[] = [];
  for await (const row of rowsOf(text, ',')) parties.push(fromSingleColumn(row));
  return { parties, warnings: ['No header was found, so each line is read as one name.'] };
}
