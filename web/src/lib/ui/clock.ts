import { createSubscriber } from 'svelte/reactivity';

const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, 2_000);
  return () => clearInterval(timer);
});

/** The time in milliseconds. Whatever reads it is drawn again as it passes, all on one timer. */
export function now(): number {
  subscribe();
  return Date.now();
}
