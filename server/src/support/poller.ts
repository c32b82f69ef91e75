import { setTimeout as sleep } from 'node:timers/promises';
import { Signal } from './signal.ts';

interface PollerOptions {
  /** Returns true when more work is already waiting. */
  step(): Promise<boolean>;
  intervalMs: number;
  /** The least time between two steps, which lets work gather under load. */
  restMs: number;
  onError(error: unknown): void;
}

/** Repeats a step until stopped. The interval carries correctness; `wake` only saves time. */
export class Poller {
  readonly #signal = new Signal();
  readonly #finished: Promise<void>;
  #stopped = false;

  constructor(options: PollerOptions) {
    this.#finished = this.#run(options);
  }

  wake(): void {
    this.#signal.raise();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.wake();
    await this.#finished;
  }

  async #run({ step, intervalMs, restMs, onError }: PollerOptions): Promise<void> {
    await this.#signal.wait(intervalMs);
    while (!this.#stopped) {
      try {
        const more = await step();
        await sleep(restMs);
        if (!more) await this.#signal.wait(intervalMs);
      } catch (error) {
        onError(error);
        await sleep(intervalMs);
      }
    }
  }
}
