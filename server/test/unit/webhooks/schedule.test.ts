import { expect, test } from 'vitest';
import { secondsToRetry } from '../../../src/webhooks/schedule.ts';
import { rotated, signingSecrets } from '../../../src/webhooks/secrets.ts';

test('retries follow the usual schedule, up to a tenth later, and then end', () => {
  const seconds = [5, 300, 1_800, 7_200, 18_000, 36_000, 50_400, 72_000, 86_400];
  for (const [index, wait] of seconds.entries()) {
    expect(secondsToRetry(index + 1)).toBeGreaterThanOrEqual(wait);
    expect(secondsToRetry(index + 1)).toBeLessThanOrEqual(wait * 1.1);
  }
  expect(secondsToRetry(10)).toBeNull();
});

test('Retry-After puts a retry off by a day at most, and never brings one forward', () => {
  expect([secondsToRetry(1, 120), secondsToRetry(1, 1e30)]).toEqual([120, 86_400]);
  expect(secondsToRetry(2, 1)).toBeGreaterThanOrEqual(300);
});

test('an old secret signs until its overlap ends, through a second rotation too', () => {
  const at = (seconds) => new Date(seconds * 1000);
  const once = rotated({ current: 'first', retiring: [] }, at(0), at(100));
  const twice = rotated(once, at(10), at(200));
  expect(signingSecrets(twice, at(99))).toEqual([twice.current, once.current, 'first']);
  expect(signingSecrets(twice, at(100))).toEqual([twice.current, once.current]);
  expect(signingSecrets(twice, at(200))).toEqual([twice.current]);
  expect(rotated(twice, at(20), at(20)).retiring).toEqual([]);
});
