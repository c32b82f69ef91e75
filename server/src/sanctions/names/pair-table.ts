/** Pairs of integers by row, in typed arrays: arrays of arrays take several times the memory. */
export interface PairTable {
  /** Row N is `cells` from `starts[N]` up to `starts[N + 1]`. */
  starts: Int32Array;
  cells: Int32Array;
}

/** Collects pairs in any order. */
export class PairTableBuilder {
  /** Three slots a pair: its key, and itself. */
  #items = new Int32Array(3 * 64);
  #end = 0;

  get size(): number {
    return this.#end / 3;
  }

  add(key: number, first: number, second: number): void {
    if (this.#end === this.#items.length) {
      const items = new Int32Array(2 * this.#end);
      items.set(this.#items);
      this.#items = items;
    }
    this.#items[this.#end++] = key;
    this.#items[this.#end++] = first;
    this.#items[this.#end++] = second;
  }

  /** A counting sort. A pair's row is its key, modulo the number of rows. */
  build(rowCount: number): PairTable {
    const items = this.#items;
    const starts = new Int32Array(rowCount + 1);
    const cells = new Int32Array(2 * this.size);
    for (let at = 0; at < this.#end; at += 3) {
      const row = (items[at] ?? 0) % rowCount;
      starts[row] = (starts[row] ?? 0) + 2;
    }
    for (let row = 1; row <= rowCount; row++)
      starts[row] = (starts[row] ?? 0) + (starts[row - 1] ?? 0);
    for (let at = this.#end - 3; at >= 0; at -= 3) {
      const row = (items[at] ?? 0) % rowCount;
      const cell = (starts[row] ?? 0) - 2;
      starts[row] = cell;
      cells[cell] = items[at + 1] ?? 0;
      cells[cell + 1] = items[at + 2] ?? 0;
    }
    return { starts, cells };
  }
}
