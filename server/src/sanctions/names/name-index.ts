import type { Party } from '../party.ts';
import type { Ruler, Spelling } from './distance.ts';
import { Multimap } from './multimap.ts';
import { slipKeys, soundKeys, soundOf } from './sounds.ts';
import { maskOf, type Piece, piecesOf, type Word, wordsOf } from './words.ts';

export interface ListedName {
  party: Party;
  text: string;
  isWeak: boolean;
  words: Word[];
}

/** A spelling that some listed names have, as a word or as neighbouring words. */
export interface Term extends Spelling {
  /** How many parties have it. */
  bearers: number;
  lastBearer: Party | null;
  /** Whether some name has it as one word. Only then is it found under a slip. */
  isWord: boolean;
  /** Pairs of a name's number and the mask of the words that spell the term. */
  places: number[];
}

export interface NearTerm {
  term: Term;
  distance: number;
}

/** One list's names, to be found by the sound or the near spelling of their words. */
export class NameIndex {
  readonly names: ListedName[] = [];
  /** For each name, the words that are neither fillers nor initials. */
  readonly nameMasks: number[] = [];
  /** For each name, room for a search to note which words it has met. It leaves them zero. */
  readonly searchedMasks: number[] = [];
  readonly listedMasks: number[] = [];
  readonly #terms: Term[] = [];
  readonly #termNumbers = new Map<string, number>();
  readonly #words = new Map<string, Word>();
  readonly #keys = new Multimap();

  add(party: Party): void {
    // A ship cannot apply for a loan, and is often named after a person.
    const isCraft = party.kind === 'VESSEL' || party.kind === 'AIRCRAFT';
    for (const text of [party.name, ...party.aliases]) this.#addName(party, text, isCraft);
    for (const text of party.weakAliases) this.#addName(party, text, true);
  }

  near(spelling: Spelling, ruler: Ruler): NearTerm[] {
    const seen = new Set<number>();
    const found: NearTerm[] = [];
    const measure = (number: number): void => {
      const term = this.#terms[number];
      if (!term || seen.has(number)) return;
      seen.add(number);
      const distance = ruler.distanceTo(term);
      if (distance < Infinity) found.push({ term, distance });
    };
    for (const key of soundKeys(spelling.sound)) this.#keys.forEach(key, measure);
    for (const key of slipKeys(spelling.text)) this.#keys.forEach(key, measure);
    return found;
  }

  #addName(party: Party, text: string, isWeak: boolean): void {
    const words = wordsOf(text).map((word) => this.#shared(word));
    for (const piece of piecesOf(words)) {
      const term = this.#termOf(piece);
      if (term.lastBearer !== party) term.bearers++;
      term.lastBearer = party;
      // Most terms have one place, and an array that is pushed to reserves room for many.
      if (term.places.length === 0) term.places = [this.names.length, piece.mask];
      else term.places.push(this.names.length, piece.mask);
    }
    this.names.push({ party, text, isWeak, words });
    this.nameMasks.push(maskOf(words, 'name'));
    this.searchedMasks.push(0);
    this.listedMasks.push(0);
  }

  #shared(word: Word): Word {
    const key = `${word.text} ${word.script} ${word.role} ${word.isFamily}`;
    const known = this.#words.get(key);
    if (!known) this.#words.set(key, word);
    return known ?? word;
  }

  #termOf({ text, script, isJoined }: Piece): Term {
    const key = script === 'alphabet' ? text : `${text} ${script}`;
    const number = this.#termNumbers.get(key) ?? this.#terms.length;
    let term = this.#terms[number];
    if (!term) {
      const sound = soundOf(text);
      term = { text, sound, script, bearers: 0, lastBearer: null, isWord: false, places: [] };
      this.#terms.push(term);
      this.#termNumbers.set(key, number);
      for (const hash of soundKeys(sound)) this.#keys.add(hash, number);
    }
    if (!isJoined && !term.isWord) {
      term.isWord = true;
      for (const hash of slipKeys(text)) this.#keys.add(hash, number);
    }
    return term;
  }
}
