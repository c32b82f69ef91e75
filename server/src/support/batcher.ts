interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

const MAX_BATCH_SIZE = 200;
const MAX_BATCHES_IN_FLIGHT = 2;

/**
 * Lets callers that arrive together share one query or transaction. A lone caller waits for
 * nothing; batches form only while earlier ones are in flight.
 */
export class Batcher<Item, Result> {
  readonly #process: (items: Item[]) => Promise<Result[]>;
  readonly #waiting: Waiting<Item, Result>[] = [];
  #inFlight = 0;

  /** `process` gives a result per item, in order, and has no effect when it throws. */
  constructor(process: (items: Item[]) => Promise<Result[]>) {
    this.#process = process;
  }

  add(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ item, resolve, reject });
      if (this.#inFlight < MAX_BATCHES_IN_FLIGHT && this.#waiting.length === 1) this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#inFlight += 1;
    await new Promise(setImmediate);
    while (this.#waiting.length > 0) {
      const batch = this.#waiting.splice(0, MAX_BATCH_SIZE);
      await this.#settle(batch).catch((error: unknown) => this.#isolate(batch, error));
    }
    this.#inFlight -= 1;
  }

  async #settle(batch: Waiting<Item, Result>[]): Promise<void> {
    const results = await this.#process(batch.map(({ item }) => item));
    for (const [position, { resolve }] of batch.entries()) resolve(results[position] as Result);
  }

  /** Tries each item of a failed batch alone, so that a bad one fails by itself. */
  #isolate(batch: Waiting<Item, Result>[], error: unknown): void {
    if (batch.length === 1) batch[0]?.reject(error);
    else for (const one of batch) this.#settle([one]).catch(one.reject);
  }
}
