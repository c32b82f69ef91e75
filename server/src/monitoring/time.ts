export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export type Grain = 'hour' | 'day';
export const GRAIN_MS: Record<Grain, number> = { hour: HOUR_MS, day: DAY_MS };

/** Whole hours, in milliseconds since 1970. `before` is not part of it. */
export interface Period {
  from: number;
  before: number;
}

export function floorTo(timeMs: number, stepMs: number): number {
  return Math.floor(timeMs / stepMs) * stepMs;
}

export function ceilTo(timeMs: number, stepMs: number): number {
  return Math.ceil(timeMs / stepMs) * stepMs;
}

export function endOfHour(timeMs: number): number {
  return floorTo(timeMs, HOUR_MS) + HOUR_MS;
}
