/** Each bin is this much wider than the last, which keeps a percentile within 5%. Stored counts depend on it. */
export const GROWTH = 1.1;
const SHORTEST_MS = 0.01;

export interface Bin {
  bin: number;
  count: number;
}

export interface Durations {
  count: number;
  medianMs: number | null;
  p90Ms: number | null;
  p99Ms: number | null;
}

/** Two servers' clocks can differ, so a duration can be negative. It counts as the shortest. */
export function binOf(durationMs: number): number {
  return Math.ceil(Math.log(Math.max(durationMs, SHORTEST_MS)) / Math.log(GROWTH));
}

/** The value with the same relative distance to both ends of the bin. */
function middleOf(bin: number): number {
  return Number(((2 * GROWTH ** bin) / (GROWTH + 1)).toPrecision(4));
}

export function total(counted: readonly { count: number }[]): number {
  return counted.reduce((sum, { count }) => sum + count, 0);
}

/** Percentiles by nearest rank. */
export function durationsOf(bins: readonly Bin[]): Durations {
  const count = total(bins);
  const ascending = bins.toSorted((a, b) => a.bin - b.bin);
  function percentile(percent: number): number | null {
    let below = 0;
    for (const it of ascending) {
      below += it.count;
      if (below * 100 >= count * percent) return middleOf(it.bin);
    }
    return null;
  }
  return { count, medianMs: percentile(50), p90Ms: percentile(90), p99Ms: percentile(99) };
}
