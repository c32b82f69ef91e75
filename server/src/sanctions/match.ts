import type { ScreeningMatch } from '../workflows/underwriting/index.ts';
import type { IndexedList } from './live-lists.ts';
import type { Hit } from './names/search.ts';
import type { Party } from './party.ts';

/** It carries the entry as it was listed, so that a case's record explains itself. */
export interface Match extends ScreeningMatch {
  party: Party;
  matchedName: string;
}

export function toMatch({ list: { version }, party, matchedName, score }: Hit<IndexedList>): Match {
  // A lender's own numbers can pass to other people, and a clearance must not pass with them.
  const births = party.births.map(({ text }) => text);
  const entry = [version.name, party.reference, party.name, ...births].filter(Boolean).join(' | ');
  const rounded = Math.floor(score * 1000) / 1000;
  return { entry, score: rounded, listVersion: version.id, party, matchedName };
}
