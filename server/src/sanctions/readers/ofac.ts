import { OperatorError } from '../../support/errors.ts';
import { readBirth } from '../births.ts';
import type { Party, PartyKind } from '../party.ts';
import { type DecodedFile, faultAt, inFile, type ListContent } from './list-file.ts';
import { type Row, rowsOf } from './rows.ts';

const ENTRY_CELLS = 12;
const ALIAS_CELLS = 5;
const EMPTY = '-0-';
const END_MARK = '\x1a';
const KINDS = new Map<string, PartyKind>([
  ['individual', 'PERSON'],
  ['vessel', 'VESSEL'],
  ['aircraft', 'AIRCRAFT'],
]);

// Neither file has a header, so each is known by its first row.
const ALIAS_START = /^\s*"?\d+"?([,;\t|]) *"?\d+"?\1 *"?[afn]ka\b/i;
const ENTRY_START =
  /^\s*"?\d+"?([,;\t|]) *(?:"[^\r\n]*?"|[^\r\n"]*?) *\1 *"?(?:-0-|individual|vessel|aircraft)[ "]*\1/i;

export const isOfacAliases = (text: string): boolean => ALIAS_START.test(text.slice(0, 2_000));
export const isOfacEntries = (text: string): boolean => ENTRY_START.test(text.slice(0, 2_000));

export const hasEndMark = ({ text }: DecodedFile): boolean => text.slice(-40).includes(END_MARK);

async function* checkedRows(text: string, start: RegExp, width: number): AsyncGenerator<Row> {
  for await (const { line, cells } of rowsOf(text, start.exec(text)?.[1] ?? ',')) {
    if (cells.join('') === END_MARK) continue;
    const isCut = cells.length < width || /^-0?$/.test(cells[width - 1] ?? '');
    if (isCut || cells.slice(width).some(Boolean) || !/^\d+$/.test(cells[0] ?? '')) {
      throw faultAt(
        line,
        `The row is not a number and ${width - 1} more cells, as OFAC's are. ` +
          'The file is cut short or damaged: download it again.',
      );
    }
    yield { line, cells: cells.map((cell) => (cell === EMPTY ? '' : cell)) };
  }
}

function toParty({ line, cells }: Row): Party {
  const [reference = '', name, type = '', programs = ''] = cells;
  const remarks = cells[ENTRY_CELLS - 1] ?? '';
  if (!name) throw faultAt(line, 'The entry has no name.');
  const found = (pattern: RegExp) => Array.from(remarks.matchAll(pattern), ([, it = '']) => it);
  return {
    reference,
    kind: KINDS.get(type.toLowerCase()) ?? 'ORGANISATION',
    name,
    aliases: [],
    weakAliases: found(/\b[afn]\.k\.a\. '([^;]+)'(?=;|\.?$)/g),
    births: found(/\bDOB ([^;]+?)\.?(?=;|$)/g).map(readBirth),
    programs: programs.split('] [').filter(Boolean),
    remarks: remarks || null,
  };
}

export async function readOfac(entries: DecodedFile, aliases?: DecodedFile): Promise<ListContent> {
  const parties = new Map<string | null, Party>();
  await inFile(entries, async () => {
    for await (const row of checkedRows(entries.text, ENTRY_START, ENTRY_CELLS)) {
      const party = toParty(row);
      if (parties.has(party.reference)) throw faultAt(row.line, 'Its number is there twice.');
      parties.set(party.reference, party);
    }
  });
  if (aliases) await inFile(aliases, () => addAliases(parties, aliases.text));

  const files = aliases ? [entries, aliases] : [entries];
  const unmarked = files.filter((file) => !hasEndMark(file)).map(({ name }) => name);
  const doubt = `${unmarked.join(' and ')}: OFAC's end-of-file mark is missing`;
  if (unmarked.length > 0 && unmarked.length < files.length) {
    throw new OperatorError(`${doubt}, so the file is cut short. Download it again.`);
  }
  const warnings = [];
  if (unmarked.length > 0) warnings.push(`${doubt}. Check that no rows were cut off.`);
  if (!aliases) warnings.push('Without alt.csv most aliases are missing. Load the two together.');
  return { parties: [...parties.values()], warnings };
}

async function addAliases(parties: Map<string | null, Party>, text: string): Promise<void> {
  for await (const { line, cells } of checkedRows(text, ALIAS_START, ALIAS_CELLS)) {
    const [reference = '', , , alias] = cells;
    const party = parties.get(reference);
    if (!party) {
      throw faultAt(
        line,
        `The alias is for entry ${reference}, which sdn.csv lacks. Either that file is cut ` +
          'short, or the two are from different days. Download both again.',
      );
    }
    if (alias) party.aliases.push(alias);
  }
}
