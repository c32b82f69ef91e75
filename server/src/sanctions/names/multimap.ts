const FIRST_CAPACITY = 1024;

/** Integers by integer key, in typed arrays: a Map of arrays takes several times the memory. */
export class Multimap {
  /** Three slots an item: its key, its value, and the slot of the next item in its chain. */
  #items = new Int32Array(3 * FIRST_CAPACITY);
  #chains = new Int32Array(FIRST_CAPACITY).fill(-1);
  #end = 0;

  add(key: number, value: number): void {
    if (this.#end === this.#items.length) this.#grow();
    this.#items[this.#end] = key;
    this.#items[this.#end + 1] = value;
    this.#link(this.#end);
    this.#end += 3;
  }

  forEach(key: number, visit: (value: number) => void): void {
    const items = this.#items;
    for (let at = this.#chains[this.#chainOf(key)] ?? -1; at >= 0; at = items[at + 2] ?? -1) {
      if (items[at] === key) visit(items[at + 1] ?? 0);
    }
  }

  #chainOf(key: number): number {
    return (key ^ (key >>> 15)) & (this.#chains.length - 1);
  }

  #link(at: number): void {
    const chain = this.#chainOf(this.#items[at] ?? 0);
    this.#items[at + 2] = this.#chains[chain] ?? -1;
    this.#chains[chain] = at;
  }

  #grow(): void {
    const items = new Int32Array(2 * this.#items.length);
    items.set(this.#items);
    this.#items = items;
    this.#chains = new Int32Array(2 * this.#chains.length).fill(-1);
    for (let at = 0; at < this.#end; at += 3) this.#link(at);
  }
}
