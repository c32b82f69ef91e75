import type { ApplicationRecord } from '../applications/events.ts';
import type { EventBody } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { DraftKind } from '../policy/index.ts';
import { DRAFTING, type DraftingValues, type Version } from '../workflows/drafting/index.ts';

export interface PastVersion extends Version {
  /** The end of the node that wrote it. */
  event: EventBody;
  /** The end of the check against the house rules, and the answer whose feedback led to it. */
  checked?: EventBody;
  askedFor?: EventBody;
}

/** One drafting run, read from the log. Its texts stay encrypted in the events that it names. */
export interface Drafting {
  runId: string;
  applicationId: string;
  record: ApplicationRecord;
  kind: DraftKind;
  versions: PastVersion[];
  regenerationsLeft: number;
  result: { outcome: 'approved' | 'rejected'; by: string | undefined; event: EventBody } | null;
}

const changesOf = (data: object): DraftingValues =>
  (data as { changes?: DraftingValues }).changes ?? {};

function fold(record: ApplicationRecord, runId: string, events: EventBody[]): Drafting {
  const drafting: Drafting = {
    runId,
    applicationId: events[0]?.application ?? '',
    record,
    kind: 'memo',
    versions: [],
    regenerationsLeft: 0,
    result: null,
  };
  let askedFor: EventBody | undefined;
  let by: string | undefined;
  for (const event of events) {
    const { kind, version, brokenRules, regenerationsLeft, answer, result } = changesOf(event.data);
    drafting.kind = kind ?? drafting.kind;
    drafting.regenerationsLeft = regenerationsLeft ?? drafting.regenerationsLeft;
    by = answer?.by ?? by;
    if (answer?.action === 'REGENERATE') askedFor = event;
    if (version) {
      drafting.versions.push({ ...version, event, askedFor });
      askedFor = undefined;
    }
    const latest = drafting.versions.at(-1);
    if (brokenRules && latest) latest.checked = event;
    if (result) drafting.result = { outcome: result, by, event };
  }
  return drafting;
}

/** Oldest first. */
export function draftingsIn(record: ApplicationRecord): Drafting[] {
  const events = record.events.filter(({ run }) => run?.workflow === DRAFTING);
  return [...Map.groupBy(events, ({ run }) => run?.id ?? '')].map(([runId, ofRun]) =>
    fold(record, runId, ofRun),
  );
}

/** Empty once the application is erased. */
export function privateChanges(
  { record }: Drafting,
  event: EventBody | undefined,
  key: DataKey | null,
): DraftingValues {
  return event ? changesOf(record.privatePart(event, key)) : {};
}
