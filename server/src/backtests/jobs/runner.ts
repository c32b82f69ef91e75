import { OperatorError } from '../../support/errors.ts';
import type { Logger } from '../../support/logger.ts';
import { Poller } from '../../support/poller.ts';
import { type AttemptParts, attempt } from './attempt.ts';
import { type Backtest, claimNext, finish, handBack, type Progress, renewLease } from './store.ts';

const LOOK_INTERVAL_MS = 2_000;
const HEARTBEAT_MS = 500;
const SWEEP_INTERVAL_MS = 60_000;
const MAX_ATTEMPTS = 3;

/** Runs one backtest at a time, so that backtests never take more than one core of a server. */
export class Runner {
  readonly #parts: AttemptParts;
  readonly #log: Logger;
  readonly #stopping = new AbortController();
  readonly #jobs: Poller;
  readonly #sweeps: Poller;

  constructor(parts: AttemptParts, log: Logger) {
    this.#parts = parts;
    this.#log = log;
    this.#jobs = this.#every(LOOK_INTERVAL_MS, () => this.#runNext());
    // A poller that fails sleeps for its whole interval, which would hold up a stop.
    this.#sweeps = this.#every(SWEEP_INTERVAL_MS, async () => {
      await parts.uploads.deleteExpired().catch((err) => this.#report(err));
      return false;
    });
  }

  wake(): void {
    this.#jobs.wake();
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await Promise.all([this.#jobs.stop(), this.#sweeps.stop()]);
  }

  #every(intervalMs: number, step: () => Promise<boolean>): Poller {
    return new Poller({ step, intervalMs, restMs: 0, onError: (err) => this.#report(err) });
  }

  #report(err: unknown, backtest?: string): void {
    this.#log.error({ err, backtest }, 'Work on backtests failed');
  }

  async #runNext(): Promise<boolean> {
    const { db } = this.#parts;
    const job = await claimNext(db);
    if (!job) return false;
    if (job.attempts <= MAX_ATTEMPTS) await this.#run(job);
    else {
      const error = `It broke off ${MAX_ATTEMPTS} times. The server's log has the cause, under ${job.id}.`;
      await finish(db, job, { status: 'FAILED', error });
    }
    return true;
  }

  async #run(job: Backtest): Promise<void> {
    const { db } = this.#parts;
    const lost = new AbortController();
    let progress: Progress = { rowsDone: 0, rowsTotal: job.rowsTotal };
    // One statement shows progress, keeps the job, and hears of a cancel made on any server.
    const heartbeat = this.#every(HEARTBEAT_MS, async () => {
      if (!(await renewLease(db, job, progress))) lost.abort();
      return false;
    });
    try {
      const signal = AbortSignal.any([lost.signal, this.#stopping.signal]);
      const findings = await attempt(this.#parts, job, signal, (latest) => {
        progress = latest;
      });
      const { rows } = findings.report;
      await finish(db, job, { status: 'COMPLETED', ...findings, rowsDone: rows, rowsTotal: rows });
    } catch (error) {
      if (this.#stopping.signal.aborted) await handBack(db, job);
      else if (error instanceof OperatorError)
        await finish(db, job, { status: 'FAILED', error: error.message });
      // Anything else may pass, so the job is left to its lease, and tried again when that ends.
      else if (!lost.signal.aborted) this.#report(error, job.id);
    } finally {
      await heartbeat.stop();
    }
  }
}
