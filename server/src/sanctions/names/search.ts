import { compareBirths } from '../births.ts';
import type { Party } from '../party.ts';
import { Ruler } from './distance.ts';
import type { NameIndex, NearTerm } from './name-index.ts';
import { type Link, scoreNames } from './score.ts';
import { slipKeys, soundKeys, soundOf } from './sounds.ts';
import { countBits, maskOf, type Piece, piecesOf, type Word } from './words.ts';

export interface Hit<List> {
  list: List;
  party: Party;
  /** The name or alias that came closest. */
  matchedName: string;
  score: number;
}

/** A term that a piece of the searched name may be. */
interface Lead extends Omit<Link, 'listed'> {
  index: NameIndex;
  places: Int32Array;
  isRare: boolean;
}

/** Fixed, so that on a short list every word counts as rare: few can match it by chance. */
const POPULATION = 5000;
/** Words this near are one name in two spellings. */
const VARIANT_DISTANCE = 0.7;
const JOIN_COST = 0.1;
/** A difference weighs more where words also had to be joined, or where the word is a known name. */
const DOUBT_WEIGHT = 1.5;
const SHORT_VARIANT_DISTANCE = 0.3;
const MAX_EVIDENCE_PER_LETTER = 1.5;
const MAX_RARE_BEARERS = 12;

function leadsOf(piece: Piece, indexes: NameIndex[]): Lead[] {
  const spelling = { text: piece.text, sound: soundOf(piece.text), script: piece.script };
  const ruler = new Ruler(spelling);
  const keys = [...soundKeys(spelling.sound), ...slipKeys(spelling.text)];
  const near = indexes.map((index) => index.near(keys, ruler));
  const all: NearTerm[] = near.flat();
  const bearersWithin = (limit: number) =>
    all.reduce((sum, { bearers, distance }) => (distance <= limit ? sum + bearers : sum), 0);
  // A word that other listed people have is a name in its own right, and less likely a slip.
  const isKnown = bearersWithin(0.1) > 1;
  const freeDistance = piece.text.length > 5 ? VARIANT_DISTANCE : SHORT_VARIANT_DISTANCE;
  return indexes.flatMap((index, at) =>
    (near[at] ?? []).map(({ places, distance }) => {
      const bearers = bearersWithin(Math.max(distance, VARIANT_DISTANCE));
      const rarity = Math.max(Math.log(POPULATION / bearers), 1);
      const doubt = isKnown ? DOUBT_WEIGHT * Math.max(0, distance - freeDistance) : 0;
      return {
        index,
        places,
        searched: piece.mask,
        cost: distance + doubt,
        evidence: Math.min(rarity, MAX_EVIDENCE_PER_LETTER * piece.text.length),
        isRare: bearers <= MAX_RARE_BEARERS && piece.text.length > 3 && distance <= 1,
      };
    }),
  );
}

const RARE_BIT = 1 << 30;

/** The links of each name that has enough in common with the searched one to be worth scoring. */
function candidatesIn(index: NameIndex, leads: Lead[], nameMask: number): Map<number, Link[]> {
  const { searchedMasks, listedMasks } = index;
  const touched: number[] = [];
  for (const { places, searched, isRare } of leads) {
    for (let at = 0; at < places.length; at += 2) {
      const number = places[at] ?? 0;
      if (searchedMasks[number] === 0) touched.push(number);
      searchedMasks[number] = (searchedMasks[number] ?? 0) | searched | (isRare ? RARE_BIT : 0);
      listedMasks[number] = (listedMasks[number] ?? 0) | (places[at + 1] ?? 0);
    }
  }
  const candidates = new Map<number, Link[]>();
  for (const number of touched) {
    const [searched, listed] = [searchedMasks[number] ?? 0, listedMasks[number] ?? 0];
    const added = countBits(nameMask & ~searched);
    const dropped = countBits((index.nameMasks[number] ?? 0) & ~listed);
    const sharesTwo = countBits(searched & ~RARE_BIT) > 1 && countBits(listed) > 1;
    const fewer = Math.min(added, dropped);
    const isCandidate =
      added + dropped === 0 || (fewer === 0 && sharesTwo) || (fewer <= 1 && searched & RARE_BIT);
    if (isCandidate) candidates.set(number, []);
    else searchedMasks[number] = 0;
    listedMasks[number] = 0;
  }
  if (candidates.size === 0) return candidates;
  for (const { places, searched, cost, evidence } of leads) {
    for (let at = 0; at < places.length; at += 2) {
      const number = places[at] ?? 0;
      if (searchedMasks[number] === 0) continue;
      const listed = places[at + 1] ?? 0;
      const joins = countBits(searched) + countBits(listed) - 2;
      candidates.get(number)?.push({
        searched,
        listed,
        cost: joins > 0 ? cost * DOUBT_WEIGHT + joins * JOIN_COST : cost,
        evidence,
      });
    }
  }
  for (const number of candidates.keys()) searchedMasks[number] = 0;
  return candidates;
}

/** The parties that the name matches and the year of birth does not rule out, the best first. */
export function searchLists<List extends { index: NameIndex }>(
  lists: List[],
  words: Word[],
  birthYear: number | null,
): Hit<List>[] {
  const indexes = lists.map(({ index }) => index);
  const leads = piecesOf(words).flatMap((piece) => leadsOf(piece, indexes));
  const best = new Map<Party, Hit<List>>();
  for (const list of lists) {
    const { index } = list;
    const own = leads.filter((lead) => lead.index === index);
    for (const [number, links] of candidatesIn(index, own, maskOf(words, 'name'))) {
      const name = index.names[number];
      if (!name) continue;
      const { party, text: matchedName } = name;
      const birth = compareBirths(party.births, birthYear);
      const score = birth === 'differs' ? 0 : scoreNames(words, name, links, birth === 'agrees');
      if (score > (best.get(party)?.score ?? 0))
        best.set(party, { list, party, matchedName, score });
    }
  }
  return [...best.values()].sort((one, other) => other.score - one.score);
}
