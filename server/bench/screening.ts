// node server/bench/screening.ts DATA [--seed N] [--wrong] [--rate]. See docs/sanctions.md.
import { parseArgs } from 'node:util';
import {
  flaggedOrdinary,
  indexed,
  missedAlterations,
  missedScripts,
  readPairs,
  readPublicLists,
  scorePairs,
  shareWrong,
  type Tally,
} from './screening/measures.ts';
import { measureRates } from './screening/rates.ts';
import { rounded } from './support/load.ts';

const NAMES_OF_A_KIND = 1_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    wrong: { type: 'boolean' },
    rate: { type: 'boolean' },
  },
});
const [data] = positionals;
if (!data) throw new Error('Name the folder that holds sanctions/ and names/.');
const seed = Number(values.seed);
const parties = await readPublicLists(data);
const lists = parties.map(indexed);

function print(title: string, tallies: Tally[]): void {
  console.log(`\n${title}: ${rounded(100 * shareWrong(tallies), 2)}%`);
  for (const tally of tallies) {
    console.log(`  ${tally.kind}: ${tally.wrong.length} of ${tally.tried.length}`);
    if (values.wrong) for (const name of tally.wrong.slice(0, 20)) console.log(`    ${name}`);
  }
}

const ordinary = flaggedOrdinary(lists, NAMES_OF_A_KIND, seed);
if (values.rate) {
  console.table(await measureRates(data, ordinary));
} else {
  const { wrong, ...scores } = scorePairs(readPairs(data), lists);
  console.log('Labelled pairs:', scores);
  if (values.wrong) console.table(wrong, ['name1', 'name2', 'is_match']);
  print('Listed people missed', missedAlterations(lists, parties.flat(), NAMES_OF_A_KIND, seed));
  print('Missed in another script', [missedScripts(parties.flat())]);
  print('Ordinary people flagged', ordinary);
}
