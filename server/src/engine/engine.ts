import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection, Queryable } from '@lendgraph/db';
import type { SQL } from 'drizzle-orm';
import type { Cause, Data } from '../audit/events.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import type { Logger } from '../support/logger.ts';
import { RunChange } from './change.ts';
import { type Answer, cancelRun, resumeRun, retryRun } from './commands.ts';
import { SegmentQueue } from './queue.ts';
import { type CommitHooks, RunStore } from './store.ts';
import { Waiters } from './waiters.ts';
import { DEFAULT_LIMITS, SegmentWorker, type WorkerLimits } from './worker.ts';
import type { Run, Workflow, WorkflowResolver } from './workflow.ts';

export interface EngineParts {
  connection: Connection;
  vault: Vault;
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
  readonly #limits: WorkerLimits;
  readonly #store: RunStore;
  readonly #waiters: Waiters;
  readonly #worker: SegmentWorker;
  #queue: SegmentQueue | null = null;

  constructor(parts: EngineParts) {
    const { connection, vault, hooks, log, resolveWorkflow } = parts;
    this.#parts = parts;
    this.#limits = { ...DEFAULT_LIMITS, ...parts.limits };
    this.#waiters = new Waiters(connection.db, log);
    this.#store = new RunStore(connection.db, vault, {
      within: hooks.within,
      after: (changes) => {
        hooks.after(changes);
        this.#waiters.notice(changes.map(({ run }) => run));
      },
    });
    const limits = this.#limits;
    this.#worker = new SegmentWorker({ store: this.#store, resolveWorkflow, limits, log });
  }

  async startWorking(): Promise<void> {
    const { connection, log } = this.#parts;
    this.#queue = await SegmentQueue.start(connection, log, this.#limits.leaseSeconds, (job) =>
      this.#worker.handle(job),
    );
  }

  /** Lets the segments in hand finish. */
  async stop(): Promise<void> {
    await Promise.all([this.stopWaiting(), this.#queue?.stop()]);
  }

  /**
   * Runs the first segment of a run made by `startRun`, before it is stored, unless this server
   * does no work. A crash loses only what no caller has been told of.
   */
  async advanceUnstored(start: RunChange, workflow: Workflow, input: Data): Promise<void> {
    if (this.#queue) await this.#worker.advanceUnstored(start, workflow, { start: input });
  }

  /** Stores runs made by `startRun`, and the caller's inserts, in the caller's transaction. */
  async insert(tx: Queryable, starts: RunChange[], alongside: SQL[] = []): Promise<void> {
    await this.#store.insert(tx, starts, alongside);
    const advanced = starts.filter(({ state }) => state);
    if (advanced.length > 0) await this.#parts.hooks.within(tx, advanced);
  }

  /** Call once runs that `advanceUnstored` may have advanced are committed. */
  inserted(starts: RunChange[]): void {
    this.#parts.hooks.after(starts);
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
      const loaded = await this.#store.load(runId);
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
