import type { auditEvents } from '@lendgraph/db';
import { v7 as newId } from 'uuid';
import type { DataKey } from '../keys/data-key.ts';
import { publicRandom } from '../keys/random.ts';
import type { Actor } from './actor.ts';

export type Data = Record<string, unknown>;

/** What led to a change. An actor of null is Lendgraph itself. */
export interface Cause {
  actor: Actor | null;
  correlationId: string;
}

export interface RunStamp {
  id: string;
  sequence: number;
  workflow: string;
  revision: string;
  policyVersion: string | null;
}

/** An event's stored and hashed form. It is a promise to users: add to it, change nothing. */
export interface EventBody extends Cause {
  format: 1;
  id: string;
  type: string;
  at: string;
  application?: string;
  run?: RunStamp;
  node?: string;
  data: Data;
  /** The keyed hash of the private data, in base64. */
  commitment?: string;
}

export interface EventDraft {
  type: string;
  cause: Cause;
  at?: Date;
  applicationId?: string | null;
  run?: RunStamp;
  node?: string | null;
  /** Goes into the log in clear, for good. */
  data?: Data;
  /** Stored encrypted, so that destroying the key erases it. */
  private?: { key: DataKey; data: Data };
}

export type EventRow = typeof auditEvents.$inferSelect;

export function toEventRow(draft: EventDraft): EventRow {
  // A run's events are ordered by their sequence, so they can have the id that is cheaper to make.
  const id = draft.run ? newId({ random: publicRandom(16) }) : newId();
  const key = draft.private?.key;
  const privateText = key ? JSON.stringify(draft.private?.data) : '';
  const body: EventBody = {
    format: 1,
    id,
    type: draft.type,
    at: (draft.at ?? new Date()).toISOString(),
    actor: draft.cause.actor,
    correlationId: draft.cause.correlationId,
    application: draft.applicationId ?? undefined,
    run: draft.run,
    node: draft.node ?? undefined,
    data: draft.data ?? {},
    commitment: key?.hash(id, privateText).toString('base64'),
  };
  return {
    id,
    type: draft.type,
    runId: draft.run?.id ?? null,
    sequence: draft.run?.sequence ?? null,
    applicationId: draft.applicationId ?? null,
    body: JSON.stringify(body),
    dataKeyId: key?.id ?? null,
    privateData: key?.encrypt(id, privateText) ?? null,
  };
}

export function systemCause(): Cause {
  return { actor: null, correlationId: newId() };
}
