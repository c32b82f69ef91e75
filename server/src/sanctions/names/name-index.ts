import type { Party } from '../party.ts';
import type { Ruler, Spelling } from './distance.ts';
import type { PairTable } from './pair-table.ts';
import { SCRIPTS } from './scripts.ts';

export interface ListedName {
  party: Party;
  text: string;
  isWeak: boolean;
}

/**
 * A term is a spelling that some listed names have, as a word or as neighbouring words. Terms are
 * numbered and kept in columns: as objects they took five times the memory.
 */
interface Terms {
  /** Each term's text and then its sound, cut at `offsets`. */
  spellings: string;
  offsets: Int32Array;
  scripts: Uint8Array;
  /** How many parties have it. */
  bearers: Int32Array;
  /** By term: a name's number, and the mask of its words that spell the term. */
  places: PairTable;
  /** By key: that key, and a term that has it. */
  byKey: PairTable;
}

export interface NearTerm {
  distance: number;
  bearers: number;
  /** Pairs of a name's number and a mask. */
  places: Int32Array;
}

/** One list's names, to be found by the sound or the near spelling of their words. */
export class NameIndex {
  readonly names: ListedName[];
  /** For each name, the words that are neither fillers nor initials. */
  readonly nameMasks: Int32Array;
  /** For each name, room for a search to note which words it has met. It leaves them zero. */
  readonly searchedMasks: Int32Array;
  readonly listedMasks: Int32Array;
  readonly #terms: Terms;
  /** For each term, whether the look-up under way has met it. */
  readonly #isMet: Uint8Array;

  constructor(names: ListedName[], nameMasks: Int32Array, terms: Terms) {
    this.names = names;
    this.nameMasks = nameMasks;
    this.searchedMasks = new Int32Array(names.length);
    this.listedMasks = new Int32Array(names.length);
    this.#terms = terms;
    this.#isMet = new Uint8Array(terms.scripts.length);
  }

  /** The terms that have one of the keys and lie within the ruler's reach. */
  near(keys: number[], ruler: Ruler): NearTerm[] {
    const { bearers, places } = this.#terms;
    const found: NearTerm[] = [];
    for (const term of this.#termsWith(keys)) {
      const distance = ruler.distanceTo(this.#spellingOf(term));
      if (distance === Infinity) continue;
      const own = places.cells.subarray(places.starts[term], places.starts[term + 1]);
      found.push({ distance, bearers: bearers[term] ?? 1, places: own });
    }
    return found;
  }

  #termsWith(keys: number[]): number[] {
    const { starts, cells } = this.#terms.byKey;
    const terms: number[] = [];
    for (const key of keys) {
      const row = key % (starts.length - 1);
      for (let at = starts[row] ?? 0, end = starts[row + 1] ?? 0; at < end; at += 2) {
        const term = cells[at + 1] ?? 0;
        if (cells[at] !== key || this.#isMet[term]) continue;
        this.#isMet[term] = 1;
        terms.push(term);
      }
    }
    for (const term of terms) this.#isMet[term] = 0;
    return terms;
  }

  #spellingOf(term: number): Spelling {
    const { spellings, offsets, scripts } = this.#terms;
    return {
      text: spellings.slice(offsets[2 * term], offsets[2 * term + 1]),
      sound: spellings.slice(offsets[2 * term + 1], offsets[2 * term + 2]),
      script: SCRIPTS[scripts[term] ?? 0] ?? 'alphabet',
    };
  }
}
