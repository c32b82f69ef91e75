import { assert, asyncProperty } from 'fast-check';
import { expect, test } from 'vitest';
import { readLists } from '../../../src/sanctions/readers/read-lists.ts';
import { OperatorError } from '../../../src/support/errors.ts';
import { ALT, OWN, SDN, UN } from '../../integration/sanctions/lists.ts';
import { damaged } from '../../support/fuzz.ts';

const read = (...contents) =>
  readLists(contents.map((content, at) => ({ name: `${at}.csv`, bytes: Buffer.from(content) })));
const partiesIn = async (...contents) => (await read(...contents))[0].parties;

test("OFAC's entries have their aliases, programs and the birth dates of their remarks", async () => {
  const [person, company] = await partiesIn(ALT, SDN);
  expect(person).toMatchObject({
    reference: '101',
    kind: 'PERSON',
    aliases: ['KRASNOBAY, Mitya'],
    weakAliases: ['THE FERRYMAN'],
    programs: ['PROGRAM-A', 'PROGRAM-B'],
    births: [{ years: [1961, 1961] }, { years: [1962, 1964] }],
  });
  expect(company).toMatchObject({ kind: 'ORGANISATION', remarks: null });
});

test("the UN's names are joined, and an alias of low quality is weak", async () => {
  expect(await partiesIn(UN)).toMatchObject([
    { name: 'ÉTIENNE KABULO MWANZAMBI', aliases: ['Stefano Tshibwabwa'], weakAliases: ['Tiger'] },
    { name: 'NORTHGATE MINING & TRADE', kind: 'ORGANISATION' },
  ]);
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${OWN}`, 'utf16le')],
  ['Windows-1252', Buffer.from(OWN, 'latin1')],
  ['a lone CR', OWN.replaceAll('\n', '\r')],
  ['a title and blank rows', `Watch list\n\n${OWN}\n\n`],
  ['other headers', OWN.replace('id,name,aliases,birth date', 'REF, Full Name ,AKA,D.O.B.')],
])('an own list with %s reads the same', async (_, content) => {
  expect(await partiesIn(content)).toEqual(await partiesIn(OWN));
});

test.each([
  ['XML that is cut short', UN.slice(0, 600), /cut short/],
  ['aliases alone', ALT, /Load it with its sdn\.csv/],
  ['no column of names', 'id,subject,type\n7,Jo Quill,person\n', /No column holds the name/],
  ['a row without a name', `${OWN}F-3,,,,\n`, /Line 4: The row has no name/],
  ['a year of two digits', OWN.replace('1980-05-17', '17/05/80'), /Line 2: .*four digits/],
  ['nothing', ' \n', /empty/],
])('a file with %s is refused', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each(Object.entries({ SDN, UN, OWN }))('a damaged %s list is read or refused', (_, text) =>
  assert(
    asyncProperty(damaged(text), async (content) => {
      const result = await read(content).catch((error) => error);
      if (Array.isArray(result)) expect(result[0].parties.length).toBeGreaterThan(0);
      else expect(result).toBeInstanceOf(OperatorError);
    }),
    { numRuns: 300 },
  ),
);
