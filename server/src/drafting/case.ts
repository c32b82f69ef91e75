import type { Queryable } from '@lendgraph/db';
import { type ApplicationRecord, recordsOf } from '../applications/events.ts';
import type { PastDecision } from '../applications/history.ts';
import type { CaseFacts } from '../assistant/case/facts.ts';
import type { EventBody } from '../audit/events.ts';
import { TRANSITION_TYPES } from '../engine/transitions.ts';
import { expiryOf, OFFER_EVENTS, type OfferStatus } from '../offers/events.ts';
import type { Catalog } from '../products/catalog.ts';

/** A case as it now stands, read from the log. */
export interface DraftingCase extends CaseFacts {
  record: ApplicationRecord;
  offer: { status: OfferStatus; expiresAt: Date } | null;
  /** The answer that asked the submitter for information, while the case waits for it. */
  request: EventBody | null;
  isCancelled: boolean;
}

function offerOf({ events }: ApplicationRecord, decision?: PastDecision): DraftingCase['offer'] {
  if (!decision?.terms) return null;
  const ends = ['ACCEPTED', 'TURNED_DOWN', 'EXPIRED'] as const;
  const status = ends.find((end) => events.some(({ type }) => type === OFFER_EVENTS[end]));
  const expiresAt = expiryOf(decision.terms, new Date(decision.event.at));
  return { status: status ?? 'OPEN', expiresAt };
}

/** Null until the policy has assessed the application. */
export async function loadCase(
  { db, catalog }: { db: Queryable; catalog: Catalog },
  applicationId: string,
): Promise<DraftingCase | null> {
  const record = (await recordsOf(db, [applicationId])).get(applicationId);
  const past = record?.assessments.at(-1);
  if (!record || !past) return null;
  const { policy } = await catalog.version(past.event.run?.policyVersion ?? null);
  const decision = record.decisions.findLast(({ tookEffect }) => tookEffect);
  const ofRun = record.events.filter(({ run }) => run?.id === record.run?.id);
  const answer = ofRun.findLast(({ data }) => data.action);
  return {
    policy,
    record,
    isContest: (decision ?? past).event.run?.workflow === 'contest',
    inputs: past.inputs,
    stages: [...past.stages, ...past.assessment.skippedHardStops],
    standing: past.standing,
    decision: decision ?? null,
    offer: offerOf(record, decision),
    request: answer?.data.action === 'REQUEST_INFORMATION' ? answer : null,
    isCancelled: ofRun.some(({ type }) => type === TRANSITION_TYPES.RUN_CANCELLED),
  };
}
