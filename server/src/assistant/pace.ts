const MOST_REMEMBERED = 20;
/** What a model is taken to need, until one has been timed. */
const UNTIMED_MS = { least: 500, spread: 1_500 };
const JITTER = 0.1;

/**
 * How long summaries by the model have lately taken. A partner sees when a node starts and ends,
 * so a case that was kept from the model would stand out if its summary came at once.
 */
export class Pace {
  readonly #recentMs: number[] = [];

  record(ms: number): void {
    this.#recentMs.push(ms);
    if (this.#recentMs.length > MOST_REMEMBERED) this.#recentMs.shift();
  }

  /** One of the recent times, varied so that it repeats none. An average would have no spread. */
  draw(): number {
    const ms = this.#recentMs[Math.floor(Math.random() * this.#recentMs.length)];
    if (ms === undefined) return UNTIMED_MS.least + Math.random() * UNTIMED_MS.spread;
    return ms * (1 + JITTER * (Math.random() - 0.5));
  }
}
