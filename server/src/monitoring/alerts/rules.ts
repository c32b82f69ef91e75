import { total } from '../histogram.ts';
import { DAY_MS, HOUR_MS } from '../time.ts';
import { deviationsApart, type Proportion, type ScoreCount, stabilityIndex } from './statistics.ts';

/** Each alert clears at a lower mark than it is raised at, so one near its mark does not flap. */
export const LIMITS = {
  recentMs: DAY_MS,
  baselineMs: 14 * DAY_MS,
  minSample: 200,
  minBaselineSample: 500,
  raiseAtDeviations: 4,
  clearBelowDeviations: 2,
  minMargin: 0.01,
  maxMargin: 0.05,
  raiseAtPsi: 0.25,
  clearBelowPsi: 0.1,
  minOpenMs: HOUR_MS,
  maxUnmeasuredMs: 7 * DAY_MS,
} as const;

export interface Measurement {
  value: number;
  baseline: number | null;
  sample: number;
  baselineSample: number;
  /** `between` neither raises an alert nor clears one. */
  level: 'normal' | 'between' | 'abnormal';
}

function isEnough(sample: number, baselineSample: number): boolean {
  return sample >= LIMITS.minSample && baselineSample >= LIMITS.minBaselineSample;
}

function levelOf(isAbnormal: boolean, isNormal: boolean): Measurement['level'] {
  if (isAbnormal) return 'abnormal';
  return isNormal ? 'normal' : 'between';
}

/** A change must be both beyond chance and large enough to matter. Null below the minimum sample. */
export function measureRate(before: Proportion, recent: Proportion): Measurement | null {
  if (!isEnough(recent.sample, before.sample)) return null;
  const [value, baseline] = [recent.hits / recent.sample, before.hits / before.sample];
  const margin = Math.min(LIMITS.maxMargin, Math.max(LIMITS.minMargin, baseline / 2));
  // Rounded, because 0.25 - 0.2 is less than 0.05 in binary.
  const change = Number(Math.abs(value - baseline).toFixed(12));
  const deviations = deviationsApart(before, recent);
  const level = levelOf(
    change >= margin && deviations >= LIMITS.raiseAtDeviations,
    change < margin / 2 || deviations < LIMITS.clearBelowDeviations,
  );
  return { value, baseline, sample: recent.sample, baselineSample: before.sample, level };
}

/** Null below the minimum sample. */
export function measureDrift(before: ScoreCount[], recent: ScoreCount[]): Measurement | null {
  const [sample, baselineSample] = [total(recent), total(before)];
  if (!isEnough(sample, baselineSample)) return null;
  const value = stabilityIndex(before, recent);
  const level = levelOf(value >= LIMITS.raiseAtPsi, value < LIMITS.clearBelowPsi);
  return { value, baseline: null, sample, baselineSample, level };
}
