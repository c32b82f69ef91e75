import type { ApplicationRecord, PrivateParts } from '../../applications/events.ts';
import { foldHistory } from '../../applications/history.ts';
import type { EventBody } from '../../audit/events.ts';

export interface OpenEvent {
  index: number;
  event: EventBody;
  /** Empty where the file has no private data. */
  parts: PrivateParts & { externalId?: string | null };
}

/** A case file's events, in the form that the rest of the server reads an application in. */
export interface OpenRecord extends ApplicationRecord {
  privatePart(event: EventBody): OpenEvent['parts'];
  /** Where a line of the summary comes from. */
  sourceOf(event: EventBody): { event: number | undefined; at: string; run: string | null };
  ofType(...types: string[]): EventBody[];
}

export function toRecord(opened: OpenEvent[]): OpenRecord {
  const events = opened.map(({ event }) => event);
  const byEvent = new Map(opened.map((it) => [it.event, it]));
  return {
    ...foldHistory(events),
    events,
    privatePart: (event) => byEvent.get(event)?.parts ?? {},
    sourceOf: (event) => ({
      event: byEvent.get(event)?.index,
      at: event.at,
      run: event.run?.id ?? null,
    }),
    ofType: (...types) => events.filter(({ type }) => types.includes(type)),
  };
}
