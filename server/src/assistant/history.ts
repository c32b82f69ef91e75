import type { ApplicationRecord } from '../applications/events.ts';
import type { EventBody } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Authorship } from '../workflows/authorship.ts';
import { isUnderwriting, NODES, type UnderwritingValues } from '../workflows/underwriting/index.ts';

export interface PastSummary {
  subject: 'referral' | 'decision';
  origin: Authorship;
  /** Null once the application is erased. */
  text: string | null;
  event: EventBody;
}

const changesOf = (data: object): UnderwritingValues =>
  (data as { changes?: UnderwritingValues }).changes ?? {};

/** One run's summaries, oldest first. */
export function summariesIn(
  record: ApplicationRecord,
  runId: string,
  key: DataKey | null,
): PastSummary[] {
  return record.events.flatMap((event) => {
    const origin = changesOf(event.data).summaryOrigin;
    if (!origin || event.run?.id !== runId || !isUnderwriting(event.run.workflow)) return [];
    const text = changesOf(record.privatePart(event, key)).summaryText ?? null;
    const subject = event.node === NODES.explainDecision ? 'decision' : 'referral';
    return { subject, origin, text, event };
  });
}
