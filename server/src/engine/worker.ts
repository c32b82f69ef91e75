import type { Logger } from '../support/logger.ts';
import { checkpointOf, inputOf, NO_KEY, RunChange } from './change.ts';
import type { Delivery, Lane } from './queue.ts';
import { type RetryPolicy, recordFailure, recordSegment } from './record-segment.ts';
import { runSegment } from './segment.ts';
import type { LoadedRun, RunStore } from './store.ts';
import type { Run, WorkflowResolver } from './workflow.ts';

export interface WorkerLimits {
  retries: RetryPolicy;
  segmentTimeoutMs: number;
  /** How long a run may hold up the rest of its batch in the quick lane. */
  quickLaneMs: number;
}

export const DEFAULT_LIMITS: WorkerLimits = {
  retries: { maxAttempts: 5, firstDelaySeconds: 1 },
  segmentTimeoutMs: 120_000,
  quickLaneMs: 2_000,
};

/** A run that takes its worker down every time must not do so for ever. */
const MAX_LOST_DELIVERIES = 20;

interface WorkerParts {
  store: RunStore;
  resolveWorkflow: WorkflowResolver;
  /** Queues the run again as it is, changing nothing. */
  requeue(run: Run, delaySeconds: number): Promise<void>;
  limits: WorkerLimits;
  log: Logger;
}

/** Takes runs through their next segment. */
export class SegmentWorker {
  readonly #parts: WorkerParts;

  constructor(parts: WorkerParts) {
    this.#parts = parts;
  }

  /** Throws only when a result could not be stored. The queue then delivers the jobs again. */
  async handle(lane: Lane, deliveries: Delivery[]): Promise<void> {
    const loaded = await this.#parts.store.load(deliveries.map(({ runId }) => runId));
    const results = await Promise.allSettled(
      deliveries.map(async ({ runId, version, lostDeliveries }) => {
        const found = loaded.get(runId);
        if (found?.run.version !== version) return;
        if (lostDeliveries >= MAX_LOST_DELIVERIES) await this.#giveUp(found, lostDeliveries);
        else if (lane === 'quick') await this.#advanceQuickly(found);
        else await this.#advance(found);
      }),
    );
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** A laggard moves to the slow lane. It is pure, so the two attempts may race to commit. */
  async #advanceQuickly(loaded: LoadedRun): Promise<void> {
    const late = Promise.withResolvers<'late'>();
    const timer = setTimeout(late.resolve, this.#parts.limits.quickLaneMs, 'late');
    const first = await Promise.race([this.#advance(loaded), late.promise]).finally(() =>
      clearTimeout(timer),
    );
    if (first === 'late') await this.#parts.requeue(loaded.run, 0);
  }

  async #advance({ run, key }: LoadedRun): Promise<void> {
    const { resolveWorkflow, limits } = this.#parts;
    try {
      if (!key) throw new Error(NO_KEY);
      const workflow = await resolveWorkflow(run);
      const from = { checkpoint: checkpointOf(run, key), input: inputOf(run, key) };
      const segment = await runSegment(workflow, run, from, limits.segmentTimeoutMs);
      const change = new RunChange(run, key);
      recordSegment(change, workflow, from.input, segment, limits.retries);
      await this.#commit(run, change);
    } catch (error) {
      const change = new RunChange(run, key);
      recordFailure(change, error, null, limits.retries);
      await this.#commit(run, change);
    }
  }

  async #giveUp({ run, key }: LoadedRun, lostDeliveries: number): Promise<void> {
    const change = new RunChange(run, key);
    const error = new Error(`Workers took this run ${lostDeliveries} times and gave no result`);
    recordFailure(change, error, null, { maxAttempts: 1, firstDelaySeconds: 0 });
    await this.#commit(run, change);
  }

  async #commit(before: Run, change: RunChange): Promise<void> {
    const { store, requeue, log } = this.#parts;
    // Whoever held the row may yet roll back. If they do not, the new job finds nothing to do.
    if (!(await store.commit(change))) return requeue(before, 1);
    const { id: run, correlationId, failedAttempts, status } = change.run;
    // The cause can quote an applicant, so it is stored encrypted and stays out of the log.
    if (failedAttempts > 0)
      log.warn({ run, correlationId, failedAttempts, status }, 'A run failed');
  }
}
