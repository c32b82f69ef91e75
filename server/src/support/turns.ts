const PER_TURN = 16;

/** Spreads a burst of computing over turns of the event loop, so that I/O is served in between. */
export class Turns {
  readonly #waiting: (() => void)[] = [];
  #left = PER_TURN;

  async take(): Promise<void> {
    if (this.#left === PER_TURN) setImmediate(() => this.#nextTurn());
    if (this.#left === 0) return new Promise((resolve) => this.#waiting.push(resolve));
    this.#left -= 1;
    // Its own callback, so that this piece of work is not interleaved with the others.
    return new Promise(setImmediate);
  }

  #nextTurn(): void {
    this.#left = PER_TURN;
    for (const resolve of this.#waiting.splice(0, PER_TURN)) this.take().then(resolve);
  }
}
