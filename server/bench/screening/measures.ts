import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { en, Faker } from '@faker-js/faker';
import { parse } from 'csv-parse/sync';
import { IndexBuilder } from '../../src/sanctions/names/index-builder.ts';
import type { NameIndex } from '../../src/sanctions/names/name-index.ts';
import { searchLists } from '../../src/sanctions/names/search.ts';
import { wordsOf } from '../../src/sanctions/names/words.ts';
import type { Party } from '../../src/sanctions/party.ts';
import { readLists } from '../../src/sanctions/readers/read-lists.ts';
import { ALTERATIONS } from './alterations.ts';
import { ORDINARY_NAMES } from './ordinary-names.ts';

export interface Indexed {
  index: NameIndex;
}

/** Of the names that were `tried`, those that were missed, or flagged. */
export interface Tally {
  kind: string;
  tried: string[];
  wrong: string[];
}

export interface Pair {
  name1: string;
  name2: string;
  is_match: string;
}

export const LIST_FILES = ['sdn.csv', 'alt.csv', 'UN_consolidated.xml'];

export async function readPublicLists(data: string): Promise<Party[][]> {
  const files = LIST_FILES.map((name) => ({
    name,
    bytes: readFileSync(join(data, 'sanctions', name)),
  }));
  return (await readLists(files)).map(({ parties }) => parties);
}

export function readPairs(data: string): Pair[] {
  return parse<Pair>(readFileSync(join(data, 'names/person_pairs.csv')), { columns: true });
}

export function indexed(parties: Party[]): Indexed {
  const builder = new IndexBuilder();
  for (const party of parties) builder.add(party);
  return { index: builder.build() };
}

export const search = (lists: Indexed[], name: string) => searchLists(lists, wordsOf(name), null);

const finds = (lists: Indexed[], name: string, party: Party) =>
  search(lists, name).some((hit) => hit.party === party);

function personNamed(name: string): Party {
  const nothing = { aliases: [], weakAliases: [], births: [], programs: [], remarks: null };
  return { ...nothing, reference: null, kind: 'PERSON', name };
}

/** Lists the second name of each pair by itself, beside the other lists, and searches the first. */
export function scorePairs(pairs: Pair[], others: Indexed[] = []) {
  const found = pairs.filter(({ name1, name2 }) => {
    const party = personNamed(name2);
    return finds([indexed([party]), ...others], name1, party);
  });
  const matches = pairs.filter((pair) => pair.is_match === 'true');
  const right = found.filter((pair) => matches.includes(pair)).length;
  return {
    precision: right / found.length,
    recall: right / matches.length,
    f1: (2 * right) / (found.length + matches.length),
    wrong: pairs.filter((pair) => found.includes(pair) !== matches.includes(pair)),
  };
}

/** A name counts as found only if the very party that it came from is among the matches. */
export function missedAlterations(
  lists: Indexed[],
  parties: Party[],
  count: number,
  seed: number,
): Tally[] {
  const random = new Faker({ locale: en, seed });
  const people = parties.filter(({ kind }) => kind === 'PERSON');
  return Object.entries(ALTERATIONS).map(([kind, alter]) => {
    const tally: Tally = { kind, tried: [], wrong: [] };
    for (const party of random.helpers.shuffle(people)) {
      const spoken = party.name.toLowerCase().split(', ').reverse().join(' ');
      const name = alter(spoken.split(/[ -]+/), random)?.join(' ');
      if (!name) continue;
      if (!finds(lists, name, party)) tally.wrong.push(`${name} (${party.name})`);
      if (tally.tried.push(name) === count) break;
    }
    return tally;
  });
}

/** Real spellings: the UN's own Arabic or Cyrillic for a person, against the Latin names alone. */
export function missedScripts(parties: Party[]): Tally {
  const isLatin = (name: string) => /[a-z]/i.test(name);
  const latin = parties.map((party) => ({ ...party, aliases: party.aliases.filter(isLatin) }));
  const lists = [indexed(latin)];
  const tally: Tally = { kind: "the UN's original script", tried: [], wrong: [] };
  for (const [at, { kind, aliases }] of parties.entries()) {
    const [name, party] = [aliases.find((alias) => !isLatin(alias)), latin[at]];
    if (kind !== 'PERSON' || !name || !party) continue;
    tally.tried.push(name);
    if (!finds(lists, name, party)) tally.wrong.push(`${name} (${party.name})`);
  }
  return tally;
}

export function flaggedOrdinary(lists: Indexed[], count: number, seed: number): Tally[] {
  const random = new Faker({ locale: en, seed });
  return Object.entries(ORDINARY_NAMES).map(([kind, invent]) => {
    const tried = Array.from({ length: count }, () => invent(random));
    const wrong = tried.flatMap((name) => {
      const [hit] = search(lists, name);
      return hit ? `${name} (${hit.matchedName} ${hit.score.toFixed(2)})` : [];
    });
    return { kind, tried, wrong };
  });
}

export function shareWrong(tallies: Tally[]): number {
  return (
    tallies.flatMap(({ wrong }) => wrong).length / tallies.flatMap(({ tried }) => tried).length
  );
}
