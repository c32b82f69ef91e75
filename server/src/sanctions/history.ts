import type { ApplicationRecord } from '../applications/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import {
  isUnderwriting,
  type ScreeningResult,
  type UnderwritingValues,
} from '../workflows/underwriting/index.ts';
import type { Match } from './match.ts';

export interface Ruling {
  verdict: 'cleared' | 'confirmed';
  principalId: string | undefined;
  comment: string | null;
  at: string;
}

export interface PastScreening extends ScreeningResult {
  at: string;
  /** Null once the application is erased. */
  matches: Match[] | null;
  ruling: Ruling | null;
}

const VERDICTS: Record<string, Ruling['verdict']> = {
  CLEAR_MATCH: 'cleared',
  CONFIRM_MATCH: 'confirmed',
};

const changesOf = (data: object): UnderwritingValues =>
  (data as { changes?: UnderwritingValues }).changes ?? {};

/** One run's screenings, oldest first. A ruling is on the latest that found a match. */
export function screeningsIn(
  record: ApplicationRecord,
  runId: string,
  key: DataKey | null,
): PastScreening[] {
  const screenings: PastScreening[] = [];
  for (const event of record.events) {
    if (event.run?.id !== runId || !isUnderwriting(event.run.workflow)) continue;
    const { at, data, actor } = event;
    const result = changesOf(data).screeningResult;
    if (result) {
      const found = changesOf(record.privatePart(event, key)).screeningMatches as
        | Match[]
        | undefined;
      const matches = result.status === 'match' ? (found ?? null) : [];
      screenings.push({ ...result, at, matches, ruling: null });
    }
    const verdict = VERDICTS[String(data.action)];
    const held = verdict && screenings.findLast(({ status }) => status === 'match');
    if (held) {
      const comment = record.privatePart(event, key).comment ?? null;
      held.ruling = { verdict, principalId: actor?.id, comment, at };
    }
  }
  return screenings;
}
