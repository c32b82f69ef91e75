import { setTimeout as sleep } from 'node:timers/promises';
import type { Queryable } from '@lendgraph/db';
import type { Cause } from '../audit/events.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import { RunChange } from './change.ts';
import { type Answer, cancelRun, resumeRun, retryRun } from './commands.ts';
import type { SegmentQueue } from './queue.ts';
import { type CommitHooks, RunStore } from './store.ts';
import { Waiters } from './waiters.ts';
import { DEFAULT_LIMITS, SegmentWorker, type WorkerLimits } from './worker.ts';
import type { Run, WorkflowResolver } from './workflow.ts';

export interface EngineParts {
  db: Queryable;
  vault: Vault;
  queue: SegmentQueue;
  resolveWorkflow: WorkflowResolver;
  hooks: CommitHooks;
  log: Logger;
  limits?: Partial<WorkerLimits>;
}

/** Fills in the change, or gives the reason why the run as it stands does not allow it. */
type Command = (change: RunChange) => Promise<Result<never> | null> | Result<never> | null;

const COMMAND_TRIES = 100;
const COMMAND_PAUSE_MS = 20;

export const NO_SUCH_RUN = refused('NOT_FOUND', null, 'There is no run with this id.');

/** Runs LangGraph graphs durably, a transaction per segment. It knows nothing about loans. */
export class Engine {
  readonly #parts: EngineParts;
  readonly #store: RunStore;
  readonly #waiters: Waiters;

  constructor(parts: EngineParts) {
    const { db, vault, queue, hooks, log } = parts;
    this.#parts = parts;
    this.#waiters = new Waiters(db, log);
    this.#store = new RunStore(db, vault, queue, {
      within: hooks.within,
      after: (changes) => {
        hooks.after(changes);
        this.#waiters.notice(changes.map(({ run }) => run));
      },
    });
  }

  async startWorking(): Promise<void> {
    const { db, queue, resolveWorkflow, limits, log } = this.#parts;
    const worker = new SegmentWorker({
      store: this.#store,
      resolveWorkflow,
      requeue: ({ id, version }, delaySeconds) =>
        queue.enqueue(db, [{ runId: id, version, lane: 'slow', delaySeconds }]),
      limits: { ...DEFAULT_LIMITS, ...limits },
      log,
    });
    for (const lane of ['quick', 'slow'] as const) {
      await queue.work(lane, (deliveries) => worker.handle(lane, deliveries));
    }
  }

  /** Stores runs made by `startRun`, in the caller's transaction. */
  insert(tx: Queryable, starts: RunChange[]): Promise<void> {
    return this.#store.insert(tx, starts);
  }

  /** Resolves once the run has ended or paused, or the time is up. */
  waitFor(runId: string, timeoutMs: number): Promise<void> {
    return this.#waiters.wait(runId, timeoutMs);
  }

  resume(runId: string, pauseId: string, answer: Answer, cause: Cause): Promise<Result<Run>> {
    return this.#apply(runId, cause, async (change) => {
      const { pause } = change.run;
      if (pause?.id !== pauseId) return notWaitingAt(change.run);
      if (!pause.actions.includes(answer.action)) {
        return refused(
          'NOT_ALLOWED',
          'action',
          `This pause allows only ${pause.actions.join(' or ')}.`,
        );
      }
      resumeRun(change, await this.#parts.resolveWorkflow(change.run), pause, answer, cause);
      return null;
    });
  }

  retry(runId: string, cause: Cause): Promise<Result<Run>> {
    return this.#apply(runId, cause, (change) => {
      const { status } = change.run;
      if (status !== 'FAILED') {
        return refused(
          'CONFLICT',
          null,
          `Only a FAILED run can be retried. This one is ${status}.`,
        );
      }
      retryRun(change, cause);
      return null;
    });
  }

  cancel(runId: string, comment: string | undefined, cause: Cause): Promise<Result<Run>> {
    return this.#apply(runId, cause, (change) => {
      const { status } = change.run;
      if (status === 'COMPLETED' || status === 'CANCELLED') {
        return refused('CONFLICT', null, `This run has already ended: it is ${status}.`);
      }
      cancelRun(change, comment, cause);
      return null;
    });
  }

  stopWaiting(): Promise<void> {
    return this.#waiters.stop();
  }

  /** Whoever loses a race reads the run again, and is judged by what the winner left. */
  async #apply(runId: string, cause: Cause, command: Command): Promise<Result<Run>> {
    for (let tries = 0; tries < COMMAND_TRIES; tries += 1) {
      const loaded = (await this.#store.load([runId])).get(runId);
      if (!loaded) return NO_SUCH_RUN;
      const change = new RunChange(
        { ...loaded.run, correlationId: cause.correlationId },
        loaded.key,
      );
      const refusal = await command(change);
      if (refusal) return refusal;
      if (await this.#store.commit(change)) return accepted(change.run);
      await sleep(COMMAND_PAUSE_MS);
    }
    return refused('CONFLICT', null, 'Another request is changing this run. Try again.');
  }
}

export function notWaitingAt({ pause, status }: Run): Result<never> {
  const now = pause ? `now waits at another pause, at ${pause.node}` : `is ${status}`;
  return refused('CONFLICT', 'pauseId', `This pause is not open. The run ${now}.`);
}
