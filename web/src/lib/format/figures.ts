import { formatCount } from './numbers.ts';

/** With a fixed decimal, so that a column of rates lines up. */
export const formatShare = (share: number | null): string =>
  share === null ? '–' : `${(share * 100).toFixed(1)}%`;

export const formatCountOrDash = (count: number | null): string =>
  count === null ? '–' : formatCount(count);

/** A ratio just under four-fifths must not read as 0.800 beside its flag. */
export function formatRatio(ratio: number, isBelowFourFifths = false): string {
  return (isBelowFourFifths ? Math.min(ratio, 0.799) : ratio).toFixed(3);
}

/** The period from one day to another, both included, where the viewer is. */
export function periodOf(from: string | null, to: string | null) {
  const startOf = (date: string | null, daysLater: number) => {
    const start = new Date(`${date}T00:00`);
    start.setDate(start.getDate() + daysLater);
    return date && !Number.isNaN(start.getTime()) ? start.toISOString() : null;
  };
  return { createdFrom: startOf(from, 0), createdBefore: startOf(to, 1) };
}
