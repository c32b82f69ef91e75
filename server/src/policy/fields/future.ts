/** It is tomorrow somewhere. */
const FURTHEST_ZONE_MS = 14 * 3_600_000;

/** Whether this day has yet to begin in every time zone. */
export function isFuture(date: string, now: Date): boolean {
  return Date.parse(date) > now.getTime() + FURTHEST_ZONE_MS;
}
