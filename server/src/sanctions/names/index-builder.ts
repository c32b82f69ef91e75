import type { Party } from '../party.ts';
import { type ListedName, NameIndex } from './name-index.ts';
import { PairTableBuilder } from './pair-table.ts';
import { SCRIPTS } from './scripts.ts';
import { slipKeys, soundKeys, soundOf } from './sounds.ts';
import { maskOf, type Piece, piecesOf, wordsOf } from './words.ts';

export class IndexBuilder {
  readonly #names: ListedName[] = [];
  readonly #nameMasks: number[] = [];
  readonly #termNumbers = new Map<string, number>();
  /** The terms that some name has as one word. Only those are found under a slip. */
  readonly #wordTerms = new Set<number>();
  readonly #spellings: string[] = [];
  readonly #offsets = [0];
  readonly #scripts: number[] = [];
  readonly #bearers: number[] = [];
  readonly #keys = new PairTableBuilder();
  readonly #places = new PairTableBuilder();

  add(party: Party): void {
    // A ship cannot apply for a loan, and is often named after a person.
    const isCraft = party.kind === 'VESSEL' || party.kind === 'AIRCRAFT';
    const terms = [
      ...[party.name, ...party.aliases].flatMap((text) =>
        this.#addName({ party, text, isWeak: isCraft }),
      ),
      ...party.weakAliases.flatMap((text) => this.#addName({ party, text, isWeak: true })),
    ];
    for (const term of new Set(terms)) this.#bearers[term] = (this.#bearers[term] ?? 0) + 1;
  }

  build(): NameIndex {
    return new NameIndex(this.#names, Int32Array.from(this.#nameMasks), {
      spellings: this.#spellings.join(''),
      offsets: Int32Array.from(this.#offsets),
      scripts: Uint8Array.from(this.#scripts),
      bearers: Int32Array.from(this.#bearers),
      places: this.#places.build(this.#scripts.length),
      byKey: this.#keys.build(Math.ceil(this.#keys.size / 2) + 1),
    });
  }

  /** Gives the name's terms. */
  #addName(name: ListedName): number[] {
    const words = wordsOf(name.text);
    const number = this.#names.push(name) - 1;
    this.#nameMasks.push(maskOf(words, 'name'));
    return piecesOf(words).map((piece) => {
      const term = this.#termOf(piece);
      this.#places.add(term, number, piece.mask);
      return term;
    });
  }

  #termOf({ text, script, isJoined }: Piece): number {
    const label = script === 'alphabet' ? text : `${text} ${script}`;
    const term = this.#termNumbers.get(label) ?? this.#scripts.length;
    if (term === this.#scripts.length) {
      const sound = soundOf(text);
      const start = this.#offsets.at(-1) ?? 0;
      this.#termNumbers.set(label, term);
      this.#spellings.push(text, sound);
      this.#offsets.push(start + text.length, start + text.length + sound.length);
      this.#scripts.push(SCRIPTS.indexOf(script));
      this.#bearers.push(0);
      for (const key of soundKeys(sound)) this.#keys.add(key, key, term);
    }
    if (!isJoined && !this.#wordTerms.has(term)) {
      this.#wordTerms.add(term);
      for (const key of slipKeys(text)) this.#keys.add(key, key, term);
    }
    return term;
  }
}
