import type { EventBody } from '../../audit/events.ts';

/** Null for text that is no audit event. What an event holds is vouched for by its hash. */
export function readEvent(body: string): EventBody | null {
  try {
    const event = JSON.parse(body);
    const isEvent =
      event.format === 1 &&
      typeof event.id === 'string' &&
      typeof event.type === 'string' &&
      typeof event.data === 'object' &&
      event.data !== null;
    return isEvent ? event : null;
  } catch {
    return null;
  }
}
