import { assert, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { indexed } from '../../../bench/screening/measures.ts';
import { searchLists } from '../../../src/sanctions/names/search.ts';
import { wordsOf } from '../../../src/sanctions/names/words.ts';
import { readLists } from '../../../src/sanctions/readers/read-lists.ts';
import { ALT, OWN, SDN, UN } from '../../integration/sanctions/lists.ts';

const files = Object.entries({ SDN, ALT, UN, OWN }).map(([name, text]) => ({
  name,
  bytes: Buffer.from(text),
}));
const lists = (await readLists(files)).map(({ parties }) => indexed(parties));
const found = (name, birthYear = null) =>
  searchLists(lists, wordsOf(name), birthYear).map(({ party }) => party.reference);

test.each([
  ['word order', 'Dmitri Anatolyevich Voronkevich', '101'],
  ['a middle name left out', 'Voronkevich Dmitri', '101'],
  ['another transliteration', 'Dmitry Anatolievich Woronkewitsch', '101'],
  ['Cyrillic', 'Дмитрий Воронкевич', '101'],
  ['Arabic', 'محمد يوسف القريوتي', '103'],
  ['a Cyrillic letter among Latin ones', 'Dmitri Vоrоnkеviсh', '101'],
  ['a typo', 'Barnaby Thistelwood', 'F-2'],
  ['no accent', 'Etienne Kabulo Mwanzambi', 'XXi.001'],
  ['an alias', 'Mitya Krasnobay', '101'],
  ['a title, and a particle joined', 'Dr. Mohammed Youssef Alqaryuti', '103'],
  ['no legal form', 'Brightwater Shipping', '102'],
])('a name is found with %s', (_, name, reference) => {
  expect(found(name)).toEqual([reference]);
});

test.each([
  ['a relative', 'Olga Voronkevich'],
  ['a shared given name', 'Dmitri Anatolyevich Sokolov'],
  ['one word of a name', 'Voronkevich'],
  ['a nickname inside a name', 'Tiger Brown'],
])('%s is no match', (_, name) => {
  expect(found(name)).toEqual([]);
});

test('the year of birth rules out a namesake, within the margin of what the list knows', () => {
  const yearsOf = (name) =>
    Array.from({ length: 40 }, (_, at) => 1950 + at).filter((year) => found(name, year).length);
  expect(yearsOf('Dmitri Voronkevich')).toEqual([1961, 1962, 1963, 1964]);
  expect(yearsOf('Muhammad Yusuf al-Qaryuti')).toEqual([1972, 1973, 1974, 1975, 1976, 1977, 1978]);
  expect(yearsOf('Barnaby Thistlewood')).toHaveLength(40);
});

test('any text can be searched, and leaves the index as it was', () => {
  assert(
    property(string({ unit: 'binary', maxLength: 200 }), (text) => {
      found(`${text} Dmitri`);
      expect(found('Dmitri Voronkevich')).toEqual(['101']);
    }),
  );
});
