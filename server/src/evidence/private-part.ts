import type { EventBody } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';

/** An event's private data as exact text. Null unless it is what the event commits to. */
export function openPrivatePart(event: EventBody, stored: Buffer, key: DataKey): string | null {
  try {
    const text = key.decrypt(event.id, stored).toString();
    return key.hash(event.id, text).toString('base64') === event.commitment ? text : null;
  } catch {
    return null;
  }
}
