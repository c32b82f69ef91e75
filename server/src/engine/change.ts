import type { Queryable } from '@lendgraph/db';
import type { Actor } from '../audit/actor.ts';
import { type Data, type EventRow, toEventRow } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import type { Lane, SegmentJob } from './jobs.ts';
import type { SegmentInput } from './segment.ts';
import type { Run, Workflow } from './workflow.ts';

export interface Failure {
  node: string | null;
  message: string;
}

export interface EventDetails {
  actor?: Actor | null;
  node?: string | null;
  at?: Date;
  data?: Data;
  privateData?: Data;
}

/** One step in a run's life, gathered in memory: its new row, its events and its next job. */
export class RunChange {
  readonly run: Run;
  readonly events: EventRow[] = [];
  job: SegmentJob | null = null;
  /** The graph's state, where a segment ran. */
  state: Data | null = null;
  /** The nodes that finished in it, with their public changes. */
  readonly finished: { node: string; at: Date; durationMs: number; changes: Data }[] = [];
  /** A write of the caller's that commits with this change, or not at all. */
  alongside: ((tx: Queryable) => Promise<void>) | undefined;
  readonly #key: DataKey | null;

  /** With no key, as when it cannot be unwrapped, the run can still be failed or cancelled. */
  constructor(before: Run, key: DataKey | null) {
    this.run = { ...before, version: before.version + 1, updatedAt: new Date() };
    this.#key = key;
  }

  record(type: string, { actor = null, node, at, data, privateData }: EventDetails = {}): void {
    const { run } = this;
    const key = this.#key;
    const hasPrivateData = privateData && Object.values(privateData).some((v) => v !== undefined);
    run.lastSequence += 1;
    this.events.push(
      toEventRow({
        type,
        at,
        node,
        data,
        cause: { actor, correlationId: run.correlationId },
        applicationId: run.applicationId,
        run: {
          id: run.id,
          sequence: run.lastSequence,
          workflow: run.workflow,
          revision: run.revision,
          policyVersion: run.policyVersionId,
        },
        private: key && hasPrivateData ? { key, data: privateData } : undefined,
      }),
    );
  }

  enqueue(lane: Lane, delaySeconds = 0): void {
    this.job = { runId: this.run.id, version: this.run.version, lane, delaySeconds };
  }

  setCheckpoint(checkpoint: Uint8Array | null): void {
    this.run.checkpoint =
      checkpoint && this.#requireKey().encrypt(place(this.run, 'checkpoint'), checkpoint);
  }

  setInput(input: SegmentInput | null): void {
    this.run.input = input && this.#requireKey().encryptJson(place(this.run, 'input'), input);
  }

  setFailure(failure: Failure | null): void {
    this.run.failure =
      failure && (this.#key?.encryptJson(place(this.run, 'failure'), failure) ?? null);
  }

  #requireKey(): DataKey {
    if (!this.#key) throw new Error(NO_KEY);
    return this.#key;
  }
}

export const NO_KEY = "The run's data key is missing or cannot be unwrapped";

function place(run: Run, column: 'checkpoint' | 'input' | 'failure'): string {
  return `${run.id}/${column}`;
}

export function checkpointOf(run: Run, key: DataKey): Buffer | null {
  return run.checkpoint && key.decrypt(place(run, 'checkpoint'), run.checkpoint);
}

export function inputOf(run: Run, key: DataKey): SegmentInput | null {
  return run.input && key.decryptJson<SegmentInput>(place(run, 'input'), run.input);
}

export function failureOf(run: Run, key: DataKey): Failure | null {
  return run.failure && key.decryptJson<Failure>(place(run, 'failure'), run.failure);
}

/** State is private unless the workflow says otherwise. */
export function splitChanges(workflow: Workflow, changes: Data): { open: Data; closed?: Data } {
  const open: Data = {};
  let closed: Data | undefined;
  for (const [name, value] of Object.entries(changes)) {
    if (workflow.publicState.has(name)) open[name] = value;
    else closed = { ...closed, [name]: value };
  }
  return { open, closed };
}
