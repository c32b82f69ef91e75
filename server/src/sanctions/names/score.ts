import { Ruler } from './distance.ts';
import type { ListedName } from './name-index.ts';
import { soundOf } from './sounds.ts';
import { countBits, maskOf, type Word, wordsOf } from './words.ts';

// Two names match if their differences, counted in slips, fit an allowance. The allowance grows
// with the evidence: the rarer the words that they share, the less likely it is a coincidence.

/** Words of the searched name and of a listed one that may be the same. */
export interface Link {
  searched: number;
  listed: number;
  cost: number;
  /** The log of the odds against sharing them by chance. */
  evidence: number;
}

/** The score of a pair that uses all of its allowance. */
export const LEAST_SCORE = 0.8;

const ALLOWANCE = { least: 1.05, most: 3.2, growsFromEvidence: 9, perEvidence: 0.2 };
/** Of the allowance, for names that say less about who is meant. */
const SHARE = { weakAlias: 1 / 3, notAPerson: 0.6, oneWord: 0.6 };
const OMISSION_COST = { end: 1.7, firstMiddle: 0.75, furtherMiddle: 0.25, innerFamilyName: 0.3 };
const ORDER_COST = 0.45;
const DISTANT_WORD_COST = 1.3;
const WEAK_ALIAS_EVIDENCE = 8;
const FILLER_COST = 0.1;
const INITIAL_COST = 0.45;
const INITIAL_EVIDENCE = 1;
const DISTANT_WORD_EVIDENCE = 4;
const BIRTH_EVIDENCE = 3;

interface Alignment {
  links: Link[];
  /** The words on each side that no link covers. */
  searched: number;
  listed: number;
}

function take(alignment: Alignment, link: Link): void {
  const isFree = (link.searched & ~alignment.searched) + (link.listed & ~alignment.listed) === 0;
  if (!isFree) return;
  alignment.links.push(link);
  alignment.searched &= ~link.searched;
  alignment.listed &= ~link.listed;
}

const allOf = (words: Word[]) => (1 << words.length) - 1;
const spellingOf = (word: Word) => ({ ...word, sound: soundOf(word.text) });

/** What the index cannot find: fillers, initials, and words that are more than one slip apart. */
function linkOf(one: Word, other: Word): Pick<Link, 'cost' | 'evidence'> | null {
  if (one.text === other.text) return { cost: 0, evidence: 0 };
  if (one.role === 'initial' || other.role === 'initial') {
    const fits = one.text[0] === other.text[0] && one.role !== 'filler' && other.role !== 'filler';
    return fits ? { cost: INITIAL_COST, evidence: INITIAL_EVIDENCE } : null;
  }
  if (one.role === 'filler' && other.role === 'filler') return null;
  const distance = new Ruler(spellingOf(one)).distanceTo(spellingOf(other));
  const evidence = one.role === other.role ? DISTANT_WORD_EVIDENCE : 0;
  return distance < Infinity
    ? { cost: Math.max(distance, evidence && DISTANT_WORD_COST), evidence }
    : null;
}

function align(searched: Word[], listed: Word[], links: Link[]): Alignment {
  const alignment: Alignment = { links: [], searched: allOf(searched), listed: allOf(listed) };
  links.sort((one, other) => one.cost - other.cost || one.listed - other.listed);
  for (const link of links) take(alignment, link);
  for (const [at, one] of searched.entries()) {
    for (const [otherAt, other] of listed.entries()) {
      const areFree = (alignment.searched >> at) & (alignment.listed >> otherAt) & 1;
      const link = areFree && linkOf(one, other);
      if (link) take(alignment, { ...link, searched: 1 << at, listed: 1 << otherAt });
    }
  }
  return alignment;
}

/** The cost of the words that only this name has. A middle name is the likeliest to be left out. */
function omissionCost(words: Word[], omitted: number): number {
  const names = maskOf(words, 'name');
  const ends = (names & -names) | (1 << (31 - Math.clz32(names)));
  const middles = omitted & names & ~ends;
  const omitsFamily = words.some((word, at) => word.isFamily && (middles >> at) & 1);
  const { end, firstMiddle, furtherMiddle, innerFamilyName } = OMISSION_COST;
  return (
    countBits(omitted & ends) * end +
    (omitsFamily ? innerFamilyName : 0) +
    (middles ? firstMiddle + (countBits(middles) - 1) * furtherMiddle : 0) +
    countBits(omitted & maskOf(words, 'initial')) * INITIAL_COST +
    countBits(omitted & maskOf(words, 'filler')) * FILLER_COST
  );
}

/** Moving the family name to the other end is free. Any other order costs a little. */
function orderCost(links: Link[]): number {
  const order = links.toSorted((one, other) => one.searched - other.searched);
  const descents = order.filter((link, at) => link.listed < (order.at(at - 1)?.listed ?? 0));
  return descents.length > 1 ? ORDER_COST : 0;
}

function shareOf({ isWeak, party }: ListedName, sharedWords: number): number {
  if (isWeak) return SHARE.weakAlias;
  if (party.kind !== 'PERSON') return SHARE.notAPerson;
  return sharedWords < 2 ? SHARE.oneWord : 1;
}

/** From LEAST_SCORE to 1 for a match, and otherwise 0. */
export function scoreNames(
  searched: Word[],
  name: ListedName,
  found: Link[],
  birthAgrees: boolean,
): number {
  const { text, isWeak, party } = name;
  const listed = wordsOf(text);
  const alignment = align(searched, listed, found);
  const added = alignment.searched & ~maskOf(searched, 'filler');
  const dropped = alignment.listed & ~maskOf(listed, 'filler');
  // Each has a word that the other lacks: relatives or strangers.
  if (added && dropped) return 0;
  const links = alignment.links.filter(({ evidence }) => evidence > 0);
  const isPartial = (added & maskOf(searched, 'name')) + (dropped & maskOf(listed, 'name')) > 0;
  if (isPartial && (links.length < 2 || isWeak || party.kind !== 'PERSON')) return 0;

  let evidence = birthAgrees ? BIRTH_EVIDENCE : 0;
  let cost = orderCost(links);
  for (const link of alignment.links) {
    evidence += link.evidence;
    cost += link.cost;
  }
  cost += omissionCost(searched, alignment.searched) + omissionCost(listed, alignment.listed);
  if (isWeak && evidence < WEAK_ALIAS_EVIDENCE) return 0;
  const { least, most, growsFromEvidence, perEvidence } = ALLOWANCE;
  const earned = Math.min(least + perEvidence * Math.max(0, evidence - growsFromEvidence), most);
  const allowance = earned * shareOf(name, links.length);
  return cost > allowance ? 0 : 1 - ((1 - LEAST_SCORE) * cost) / allowance;
}
