import { Exact } from './exact.ts';
import type { StageResult } from './types.ts';

/** Regulation B's commentary finds that more than four reasons are not likely to help. */
const MAX_PRINCIPAL_FACTORS = 4;

/**
 * The reasons of the factors that lost the most points in the named scorecards, the greatest loss
 * first. Factors that share a reason count together, and a tie goes to the one written first.
 */
export function principalFactors(scorecards: Set<string>, results: StageResult[]): string[] {
  const losses = new Map<string, Exact>();
  for (const result of results) {
    for (const { name, factors } of result.scorecards ?? []) {
      if (!scorecards.has(name)) continue;
      for (const { reason, pointsLost } of factors) {
        const lost = pointsLost === '0' ? null : Exact.parse(pointsLost);
        if (lost) losses.set(reason, losses.get(reason)?.plus(lost) ?? lost);
      }
    }
  }
  return [...losses]
    .sort(([, first], [, second]) => second.compare(first))
    .slice(0, MAX_PRINCIPAL_FACTORS)
    .map(([reason]) => reason);
}
