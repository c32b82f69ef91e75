import { expect, test } from 'vitest';
import { Poller } from '../../../src/support/poller.ts';

const HOUR_MS = 3_600_000;

test('a wake during a step is not lost, and more work needs no wake', async () => {
  let steps = 0;
  const step = async () => {
    if (++steps === 1) poller.wake();
    return steps === 2;
  };
  const poller = new Poller({ step, intervalMs: HOUR_MS, restMs: 0, onError: expect.unreachable });
  poller.wake();
  await expect.poll(() => steps).toBe(3);
  await poller.stop();
  expect(steps).toBe(3);
});

test('a step that fails is reported and tried again, unwoken', async () => {
  const errors = [];
  const poller = new Poller({
    step: () => Promise.reject(new Error('Down')),
    intervalMs: 1,
    restMs: 0,
    onError: (error) => errors.push(error.message),
  });
  await expect.poll(() => errors.slice(0, 2)).toEqual(['Down', 'Down']);
  await poller.stop();
});
