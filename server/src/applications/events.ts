import { anyOf, auditEvents, type Queryable, runs } from '@lendgraph/db';
import { and, eq, isNull, sql } from 'drizzle-orm';
import type { EventBody } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { FieldValues } from '../policy/index.ts';
import { foldHistory, type History, type PastAssessment } from './history.ts';

/** What the private data of an application's events can hold. */
export interface PrivateParts {
  fields?: FieldValues;
  comment?: string;
  /** From a reviewer to the submitter. */
  message?: string;
  evidence?: string;
  note?: string;
}

/** An application's committed events, sealed yet or not, and what they say. */
export interface ApplicationRecord extends History {
  events: EventBody[];
  /** Empty once the key is destroyed. */
  privatePart(event: EventBody, key: DataKey | null): PrivateParts;
}

export async function recordsOf(
  db: Queryable,
  applicationIds: readonly string[],
): Promise<Map<string | undefined, ApplicationRecord>> {
  const { body, privateData, runId, applicationId, sequence } = auditEvents;
  // Run by run, and then the events outside runs in the order of their ids, which is by time.
  const rows = await db.execute<{ body: string; private_data: Buffer | null }>(sql`
    select ${body}, ${privateData}, ${runs.createdAt} as started, ${sequence}, ${auditEvents.id}
    from ${auditEvents} join ${runs} on ${eq(runs.id, runId)}
    where ${anyOf(runs.applicationId, applicationIds)}
    union all
    select ${body}, ${privateData}, null, null, ${auditEvents.id}
    from ${auditEvents} where ${and(isNull(runId), anyOf(applicationId, applicationIds))}
    order by started, sequence, id`);
  const encrypted = new Map<EventBody, Buffer | null>(
    rows.map((row) => [JSON.parse(row.body), row.private_data]),
  );
  function privatePart(event: EventBody, key: DataKey | null): PrivateParts {
    const stored = encrypted.get(event);
    return key && stored ? key.decryptJson(event.id, stored) : {};
  }
  const byApplication = Map.groupBy(encrypted.keys(), (event) => event.application);
  return new Map(
    [...byApplication].map(([id, events]) => [id, { ...foldHistory(events), events, privatePart }]),
  );
}

export async function latestAssessment(
  db: Queryable,
  applicationId: string,
): Promise<PastAssessment | null> {
  return (await recordsOf(db, [applicationId])).get(applicationId)?.assessments.at(-1) ?? null;
}
