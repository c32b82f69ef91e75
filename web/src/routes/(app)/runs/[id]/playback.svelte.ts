import { untrack } from 'svelte';
import { prefersReducedMotion } from 'svelte/motion';
import type { Transition } from './operations.ts';

const TRAIL_STEP_MS = 110;
const REPLAY_STEP_MS = 700;
/** A run that moved this lately is drawn from its start, as if the page had been open. */
const FRESH_MS = 10_000;

/** How much of a run the graph draws. Real steps are too quick to see, so the trail lags behind. */
export class Playback {
  /** The transition being replayed, from 0. Null while the page shows the present. */
  step = $state<number | null>(null);
  isPlaying = $state(false);

  #trail = $state(0);
  readonly #total: () => number;

  constructor(transitions: () => Transition[]) {
    this.#total = () => transitions().length;
    const known = untrack(transitions);
    const isFresh = Date.now() - Date.parse(known.at(-1)?.at ?? '') < FRESH_MS;
    this.#trail = isFresh ? 0 : known.length;

    $effect(() => {
      if (this.#trail >= this.#total()) return;
      const timer = setTimeout(() => this.#trail++, TRAIL_STEP_MS);
      return () => clearTimeout(timer);
    });
    $effect(() => {
      if (!this.isPlaying || this.step === null) return;
      const next = this.step + 1;
      const timer = setTimeout(() => {
        if (next < this.#total()) this.step = next;
        else this.show(null);
      }, REPLAY_STEP_MS);
      return () => clearTimeout(timer);
    });
  }

  /** How many transitions to draw. */
  get drawn(): number {
    if (this.step !== null) return this.step + 1;
    return prefersReducedMotion.current ? this.#total() : this.#trail;
  }

  show(step: number | null): void {
    this.isPlaying = false;
    this.step = step !== null && step < this.#total() ? Math.max(0, step) : null;
  }

  /** A step past the last transition returns to the present. */
  move(by: 1 | -1): void {
    this.show((this.step ?? this.#total()) + by);
  }

  togglePlaying(): void {
    if (this.#total() === 0) return;
    this.step ??= 0;
    this.isPlaying = !this.isPlaying;
  }
}
