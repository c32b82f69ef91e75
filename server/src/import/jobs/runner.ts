import type { Queryable } from '@lendgraph/db';
import { OperatorError } from '../../support/errors.ts';
import type { Logger } from '../../support/logger.ts';
import { Poller } from '../../support/poller.ts';
import { claimNext, handBack, type JobTable, type Lease, renew } from './leases.ts';

const LOOK_INTERVAL_MS = 2_000;
const HEARTBEAT_MS = 500;
const SWEEP_INTERVAL_MS = 60_000;
const MAX_ATTEMPTS = 3;

export interface JobKind {
  /** In the plural, for the log. */
  name: string;
  table: JobTable;
  /** How many one server runs at once. */
  lanes: number;
  /** Does the job and ends it. An `OperatorError` fails it, and any other has it tried again. */
  run(lease: Lease, signal: AbortSignal): Promise<void>;
  fail(lease: Lease, error: string): Promise<void>;
  /** Deletes what has expired. */
  sweep(): Promise<void>;
}

/** Runs the imports, or the backtests, that any server has queued. */
export class Runner {
  readonly #db: Queryable;
  readonly #log: Logger;
  readonly #kind: JobKind;
  readonly #stopping = new AbortController();
  readonly #lanes: Poller[];
  readonly #sweeps: Poller;

  constructor(db: Queryable, log: Logger, kind: JobKind) {
    this.#db = db;
    this.#log = log;
    this.#kind = kind;
    this.#lanes = Array.from({ length: kind.lanes }, () =>
      this.#every(LOOK_INTERVAL_MS, () => this.#runNext()),
    );
    // A poller that fails sleeps for its whole interval, which would hold up a stop.
    this.#sweeps = this.#every(SWEEP_INTERVAL_MS, async () => {
      await kind.sweep().catch((err) => this.#report(err));
      return false;
    });
  }

  wake(): void {
    for (const lane of this.#lanes) lane.wake();
  }

  /** A job that is running here goes back to the queue. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    await Promise.all([...this.#lanes, this.#sweeps].map((poller) => poller.stop()));
  }

  #every(intervalMs: number, step: () => Promise<boolean>): Poller {
    return new Poller({ step, intervalMs, restMs: 0, onError: (err) => this.#report(err) });
  }

  #report(err: unknown, job?: string): void {
    this.#log.error({ err, job }, `Work on ${this.#kind.name} failed`);
  }

  async #runNext(): Promise<boolean> {
    const lease = await claimNext(this.#db, this.#kind.table);
    if (!lease) return false;
    if (lease.attempts <= MAX_ATTEMPTS) await this.#run(lease);
    else {
      const error = `It broke off ${MAX_ATTEMPTS} times. The server's log has the cause, under ${lease.id}.`;
      await this.#kind.fail(lease, error);
    }
    return true;
  }

  async #run(lease: Lease): Promise<void> {
    const { table } = this.#kind;
    const lost = new AbortController();
    // One statement keeps the job, and hears of a cancel made on any server.
    const heartbeat = this.#every(HEARTBEAT_MS, async () => {
      if (!(await renew(this.#db, table, lease))) lost.abort();
      return false;
    });
    try {
      await this.#kind.run(lease, AbortSignal.any([lost.signal, this.#stopping.signal]));
    } catch (error) {
      if (this.#stopping.signal.aborted) await handBack(this.#db, table, lease);
      else if (error instanceof OperatorError) await this.#kind.fail(lease, error.message);
      // Anything else may pass, so the job is left to its lease, and tried again when that ends.
      else if (!lost.signal.aborted) this.#report(error, lease.id);
    } finally {
      await heartbeat.stop();
    }
  }
}
