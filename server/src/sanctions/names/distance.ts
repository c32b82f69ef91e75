import type { Script } from './scripts.ts';

// Distances are in slips: 1 is a letter that is wrong, missing, extra or swapped with the next.

export interface Spelling {
  text: string;
  sound: string;
  script: Script;
}

const SAME_SOUND = 0.1;
const SHORT_SLIP = 1.5;
/** What a distance grows by for each letter that a word has fewer than six. */
const SHORTNESS_SHARE = 0.25;

const VOWELS = 'aeiou';

/** Pairs of sounds that transliteration confuses, by what the confusion costs. */
const CONFUSIONS: [number, string][] = [
  [0.6, 'ao au ai eo eu io iu bv gh gX bp dt dz jz Cj lr'],
  [0.45, 'gk gj vf wf Ck Sj Cc Ts Dz'],
  [0.3, 'ae ei ou wu ji Xh Xk XC sz Ss SC ck cs cz'],
  [0.15, 'vw Tt Dd'],
];
/** Where one side writes no vowels, and has fewer consonants to choose from. */
const LOOSE_CONFUSIONS: [number, string][] = [
  [0.25, 'ai au bp gk gj vf Ts Dz dz Xh'],
  [0.1, 'ae ao ei eo eu iu ou wu wo vw'],
];

function costTable(confusions: [number, string][]): Float32Array {
  const costs = new Float32Array(128 * 128).fill(1);
  for (let code = 0; code < 128; code++) costs[code * 129] = 0;
  for (const [cost, pairs] of confusions) {
    for (const pair of pairs.split(' ')) {
      costs[pair.charCodeAt(0) * 128 + pair.charCodeAt(1)] = cost;
      costs[pair.charCodeAt(1) * 128 + pair.charCodeAt(0)] = cost;
    }
  }
  return costs;
}

const COSTS = costTable(CONFUSIONS);
const LOOSE_COSTS = costTable([...CONFUSIONS, ...LOOSE_CONFUSIONS]);

const IS_VOWEL = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(VOWELS.includes(String.fromCharCode(code))),
);
const isVowelAt = (sound: string, at: number) =>
  at >= 0 && at < sound.length && IS_VOWEL[sound.charCodeAt(at)] === 1;

/** What it costs that the other word lacks this letter. */
function gapCost(sound: string, at: number, otherLacksVowels: boolean): number {
  if (sound[at] === 'h') return at === 0 ? 0.6 : 0.35;
  const isBesideVowel = isVowelAt(sound, at - 1) || isVowelAt(sound, at + 1);
  if (!isVowelAt(sound, at)) return isBesideVowel && 'jw'.includes(sound.charAt(at)) ? 0.6 : 1;
  if (otherLacksVowels) return at === sound.length - 1 ? 0.3 : 0.05;
  return isBesideVowel ? 0.3 : 0.65;
}

/** Measures from one word to many, and keeps what they share. */
export class Ruler {
  readonly #from: Spelling;
  readonly #row: number[] = [];
  readonly #gaps: number[] = [];
  readonly #looseGaps: number[] = [];

  constructor(from: Spelling) {
    this.#from = from;
    for (let at = 0; at < from.sound.length; at++) {
      this.#gaps.push(gapCost(from.sound, at, false));
      this.#looseGaps.push(gapCost(from.sound, at, true));
    }
  }

  /** Infinity where the two are not the same name. */
  distanceTo(other: Spelling): number {
    const from = this.#from;
    if (from.text === other.text) return 0;
    // Nobody transliterated these, so another sign is another name.
    if (from.script === 'syllable' && other.script === 'syllable') return Infinity;
    if (from.sound === other.sound) return SAME_SOUND;
    const length = Math.max(from.text.length, other.text.length);
    const limit = Math.min(0.35 + 0.17 * length, 2);
    let distance = this.#soundDistance(other, limit);
    // Mario and Maria, Ivanov and Ivanova: an ending that tells a woman from a man is no variant.
    if (distance < 1 && differInGender(from, other)) distance = 1;
    // The shorter a word, the more of its neighbours are other names.
    distance =
      distance > limit ? Infinity : distance * (1 + SHORTNESS_SHARE * Math.max(0, 6 - length));
    const slip = length > 3 ? 1 : SHORT_SLIP;
    return distance > slip && length > 2 && areOneSlipApart(from.text, other.text)
      ? slip
      : distance;
  }

  #soundDistance({ sound, script }: Spelling, limit: number): number {
    const from = this.#from.sound;
    const isMixed = script !== this.#from.script;
    const fromLacksVowels = isMixed && this.#from.script === 'consonants';
    const otherLacksVowels = isMixed && script === 'consonants';
    const costs = fromLacksVowels || otherLacksVowels ? LOOSE_COSTS : COSTS;
    const gaps = otherLacksVowels ? this.#looseGaps : this.#gaps;
    const row = this.#row;
    row[0] = 0;
    for (let at = 0; at < from.length; at++) row[at + 1] = (row[at] ?? 0) + (gaps[at] ?? 1);
    for (let step = 0; step < sound.length; step++) {
      const gap = gapCost(sound, step, fromLacksVowels);
      const offset = sound.charCodeAt(step) * 128;
      let diagonal: number = row[0] ?? 0;
      let left = diagonal + gap;
      let least = left;
      row[0] = left;
      for (let at = 0; at < from.length; at++) {
        const above = row[at + 1] ?? 0;
        const replaced = diagonal + (costs[offset + from.charCodeAt(at)] ?? 1);
        left = Math.min(replaced, above + gap, left + (gaps[at] ?? 1));
        if (left < least) least = left;
        row[at + 1] = left;
        diagonal = above;
      }
      if (least > limit) return Infinity;
    }
    return row[from.length] ?? Infinity;
  }
}

function differInGender(one: Spelling, other: Spelling): boolean {
  if (one.script !== other.script) return false;
  const isFeminineOf = (woman: string, man: string) =>
    woman === `${man}a` || (man.endsWith('o') && woman === `${man.slice(0, -1)}a`);
  return isFeminineOf(one.text, other.text) || isFeminineOf(other.text, one.text);
}

function areOneSlipApart(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false;
  let start = 0;
  while (start < one.length && one[start] === other[start]) start++;
  let [oneEnd, otherEnd] = [one.length, other.length];
  while (oneEnd > start && otherEnd > start && one[oneEnd - 1] === other[otherEnd - 1]) {
    oneEnd--;
    otherEnd--;
  }
  if (oneEnd - start <= 1 && otherEnd - start <= 1) return true;
  const isPair = oneEnd - start === 2 && otherEnd - start === 2;
  return isPair && one[start] === other[start + 1] && one[start + 1] === other[start];
}
