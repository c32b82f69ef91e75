const MINUTE = 60;
const HOUR = 60 * MINUTE;

/** The schedule that the Standard Webhooks specification gives. */
const RETRY_SECONDS = [5, 5 * MINUTE, 30 * MINUTE, ...[2, 5, 10, 14, 20, 24].map((n) => n * HOUR)];
const MAX_RETRY_AFTER_SECONDS = 24 * HOUR;
/** Keeps what failed together from all coming back in the same moment. */
const JITTER = 0.1;

/** The wait after this many failures. Null when the attempts have run out. */
export function secondsToRetry(failures: number, retryAfterSeconds = 0): number | null {
  const seconds = RETRY_SECONDS[failures - 1];
  if (seconds === undefined) return null;
  const asked = Math.min(retryAfterSeconds, MAX_RETRY_AFTER_SECONDS);
  return Math.max(seconds * (1 + JITTER * Math.random()), asked);
}
