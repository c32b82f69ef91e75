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

  /** Half of `seconds` to warm up, all of it for the rate, and half for a single caller. */
  async figures(seconds: number, settle?: () => Promise<void>): Promise<Figures> {
    await this.rate(seconds / 2, settle);
    const decisionsPerSecond = await this.rate(seconds, settle);
    const alone = await this.for(1, seconds / 2);
    const [p50Ms, p99Ms] = [
      rounded(percentile(alone, 0.5), 2),
      rounded(percentile(alone, 0.99), 2),
    ];
    return { decisionsPerSecond, p50Ms, p99Ms };
  }
}
