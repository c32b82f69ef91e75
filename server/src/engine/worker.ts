import { isDatabaseAway } from '@lendgraph/db';
import { faultPoint } from '../support/fault-points.ts';
import type { Logger } from '../support/logger.ts';
import { Turns } from '../support/turns.ts';
import { checkpointOf, inputOf, NO_KEY, RunChange } from './change.ts';
import type { Delivery } from './jobs.ts';
import { type RetryPolicy, recordFailure, recordSegment } from './record-segment.ts';
import { runSegment, type SegmentInput } from './segment.ts';
import type { LoadedRun, RunStore } from './store.ts';
import type { Workflow, WorkflowResolver } from './workflow.ts';

export interface WorkerLimits {
  retries: RetryPolicy;
  segmentTimeoutMs: number;
  /** How long a run may keep its place in the quick lane. */
  quickLaneMs: number;
  /** How soon the jobs of a dead or frozen server go to another. */
  leaseSeconds: number;
}

export const DEFAULT_LIMITS: WorkerLimits = {
  retries: { maxAttempts: 5, firstDelaySeconds: 1 },
  segmentTimeoutMs: 120_000,
  quickLaneMs: 2_000,
  leaseSeconds: 8,
};

/** A run that takes its worker down every time must not do so for ever. */
const MAX_DELIVERIES = 10;
const LOCKED_RETRY_SECONDS = 1;

interface WorkerParts {
  store: RunStore;
  resolveWorkflow: WorkflowResolver;
  limits: WorkerLimits;
  log: Logger;
}

/** Takes runs through their next segment. */
export class SegmentWorker {
  readonly #parts: WorkerParts;
  readonly #turns = new Turns();

  constructor(parts: WorkerParts) {
    this.#parts = parts;
  }

  /** A `JobHandler`. It throws only when a result could not be stored. */
  async handle({ runId, version, lane, deliveries }: Delivery): Promise<number | null> {
    const found = await this.#parts.store.load(runId);
    if (found?.run.version !== version) return this.#parts.store.dropJob(runId, version);
    if (deliveries > MAX_DELIVERIES) return this.#giveUp(found);
    await this.#turns.take();
    return lane === 'quick' ? this.#advanceQuickly(found) : this.#advance(found);
  }

  /**
   * Adds its first segment to a run that is not stored yet, so that one transaction holds both. If
   * that fails or lags, the run is left as it was, for a worker.
   */
  async advanceUnstored(start: RunChange, workflow: Workflow, input: SegmentInput): Promise<void> {
    const { quickLaneMs, retries } = this.#parts.limits;
    await this.#turns.take();
    const segment = await runSegment(workflow, start.run, { checkpoint: null, input }, quickLaneMs);
    if (segment.end.kind === 'failed') return;
    start.job = null;
    start.run.updatedAt = new Date();
    recordSegment(start, workflow, input, segment, retries);
  }

  /** A laggard moves to the slow lane. It is pure, so the two attempts may race to commit. */
  #advanceQuickly(loaded: LoadedRun): Promise<number | null> {
    const late = Promise.withResolvers<number>();
    const timer = setTimeout(late.resolve, this.#parts.limits.quickLaneMs, 0);
    return Promise.race([this.#advance(loaded), late.promise]).finally(() => clearTimeout(timer));
  }

  async #advance({ run, key }: LoadedRun): Promise<number | null> {
    const { resolveWorkflow, limits } = this.#parts;
    try {
      if (!key) throw new Error(NO_KEY);
      const workflow = await resolveWorkflow(run);
      const from = { checkpoint: checkpointOf(run, key), input: inputOf(run, key) };
      const callsOutside = run.activeNodes.some((node) => !workflow.pureNodes.has(node));
      if (callsOutside) faultPoint('call.before');
      const segment = await runSegment(workflow, run, from, limits.segmentTimeoutMs);
      if (callsOutside) faultPoint('call.after');
      const change = new RunChange(run, key);
      recordSegment(change, workflow, from.input, segment, limits.retries);
      return await this.#commit(change);
    } catch (error) {
      // Postgres' absence is no fault of the run's, and must not use up its attempts.
      if (isDatabaseAway(error)) throw error;
      const change = new RunChange(run, key);
      recordFailure(change, error, null, limits.retries);
      return this.#commit(change);
    }
  }

  #giveUp({ run, key }: LoadedRun): Promise<number | null> {
    const change = new RunChange(run, key);
    const error = new Error(`Workers took this run ${MAX_DELIVERIES} times and gave no result`);
    recordFailure(change, error, null, { maxAttempts: 1, firstDelaySeconds: 0 });
    return this.#commit(change);
  }

  async #commit(change: RunChange): Promise<number | null> {
    const { store, log } = this.#parts;
    // Whoever held the row may yet roll back. If they do not, the job is theirs by then.
    if (!(await store.commit(change))) return LOCKED_RETRY_SECONDS;
    const { id: run, correlationId, failedAttempts, status } = change.run;
    // The cause can quote an applicant, so it is stored encrypted and stays out of the log.
    if (failedAttempts > 0)
      log.warn({ run, correlationId, failedAttempts, status }, 'A run failed');
    return null;
  }
}
