import { setTimeout as sleep } from 'node:timers/promises';
import { type Case, fintechCases } from './cases.ts';

/** Gives the committed outcome. */
export type Decide = (fields: Case['fields']) => Promise<string | undefined>;

export interface Figures {
  decisionsPerSecond: number;
  p50Ms: number;
  p99Ms: number;
}

export const CALLERS = 32;

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? Number.NaN;
}

export const rounded = (value: number, places = 1): number => Number(value.toFixed(places));

/** Callers who each wait for their decision and check it. A wrong one ends the benchmark. */
export class Load {
  readonly #decide: Decide;
  readonly #cases = fintechCases();
  decided = 0;

  constructor(decide: Decide) {
    this.#decide = decide;
  }

  /** The time that each decision took, in ms. */
  async while(callers: number, goesOn: () => boolean): Promise<number[]> {
    const latencies: number[] = [];
    const call = async (): Promise<void> => {
      while (goesOn()) {
        const { fields, outcome } = this.#cases.next().value;
        const startedMs = performance.now();
        const given = await this.#decide(fields);
        if (given !== outcome)
          throw new Error(`${JSON.stringify(fields)} was ${given}, not ${outcome}`);
        latencies.push(performance.now() - startedMs);
        this.decided += 1;
      }
    };
    await Promise.all(Array.from({ length: callers }, call));
    return latencies;
  }

  for(callers: number, seconds: number): Promise<number[]> {
    const endMs = performance.now() + seconds * 1000;
    return this.while(callers, () => performance.now() < endMs);
  }

  /** `settle` waits for the work that decisions leave behind, which counts against the rate. */
  async rate(seconds: number, settle?: () => Promise<void>): Promise<number> {
    const startedMs = performance.now();
    const { length } = await this.for(CALLERS, seconds);
    await settle?.();
    return rounded(length / ((performance.now() - startedMs) / 1000));
  }
}

export interface SetUp {
  load: Load;
  settle?(): Promise<void>;
}

const ROUNDS = 4;
/** Lets a set-up's background work end before the next one's turn. */
const REST_MS = 1_200;

/**
 * Each set-up gets `seconds` to warm up, as long for the rate, and half as long for a single caller.
 * They take turns, so that a machine whose speed drifts favours none.
 */
export async function figuresOf(setUps: SetUp[], seconds: number): Promise<Figures[]> {
  const tallies = setUps.map((setUp) => ({ ...setUp, rate: 0, alone: [] as number[] }));
  for (const { load, settle } of setUps) await load.rate(seconds, settle);
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const tally of tallies) {
      if (setUps.length > 1) await sleep(REST_MS);
      tally.rate += (await tally.load.rate(seconds / ROUNDS, tally.settle)) / ROUNDS;
      tally.alone = tally.alone.concat(await tally.load.for(1, seconds / ROUNDS / 2));
    }
  }
  return tallies.map(({ rate, alone }) => ({
    decisionsPerSecond: rounded(rate),
    p50Ms: rounded(percentile(alone, 0.5), 2),
    p99Ms: rounded(percentile(alone, 0.99), 2),
  }));
}
