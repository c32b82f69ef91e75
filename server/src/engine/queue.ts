import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '@lendgraph/db';
import { faultPoint } from '../support/fault-points.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import {
  type Delivery,
  extendLeases,
  JOBS_CHANNEL,
  type Lane,
  returnJob,
  takeJobs,
} from './jobs.ts';

/** Null once the job's run has moved on. Otherwise, the seconds after which to try it again. */
export type JobHandler = (job: Delivery) => Promise<number | null>;

/** How many jobs one server has in hand. A slow one mostly waits, and costs only its memory. */
const CAPACITY: Record<Lane, number> = { quick: 128, slow: 1_000, suspect: 1 };
const MOST_AT_ONCE = 64;
/** A delayed job, or one whose lease has run out, sends no NOTIFY. */
const POLL_MS = 500;
const RENEWALS_PER_LEASE = 4;
const RETRY_SECONDS = 1;
const DRAIN_TIMEOUT_MS = 15_000;

/** Takes this server's share of the jobs, and keeps its leases on them while they run. */
export class SegmentQueue {
  readonly #connection: Connection;
  readonly #log: Logger;
  readonly #handle: JobHandler;
  readonly #leaseSeconds: number;
  readonly #held = new Map<Delivery, Promise<void>>();
  readonly #room = { ...CAPACITY };
  readonly #taker: Poller;
  readonly #renewer: Poller;

  private constructor(
    connection: Connection,
    log: Logger,
    leaseSeconds: number,
    handle: JobHandler,
  ) {
    this.#connection = connection;
    this.#log = log;
    this.#handle = handle;
    this.#leaseSeconds = leaseSeconds;
    const onError = (err: unknown): void =>
      log.error({ err }, 'The job queue could not be reached');
    this.#taker = new Poller({ step: () => this.#take(), intervalMs: POLL_MS, restMs: 0, onError });
    this.#renewer = new Poller({
      step: () => this.#renew(),
      intervalMs: (leaseSeconds * 1000) / RENEWALS_PER_LEASE,
      restMs: 0,
      onError,
    });
  }

  static async start(
    connection: Connection,
    log: Logger,
    leaseSeconds: number,
    handle: JobHandler,
  ): Promise<SegmentQueue> {
    const queue = new SegmentQueue(connection, log, leaseSeconds, handle);
    await connection
      .listen(JOBS_CHANNEL, () => queue.#taker.wake())
      .catch(async (error) => {
        await queue.stop();
        throw error;
      });
    return queue;
  }

  /** Lets the jobs in hand finish. One that does not is taken by another server when its lease ends. */
  async stop(): Promise<void> {
    await this.#taker.stop();
    const patience = sleep(DRAIN_TIMEOUT_MS, null, { ref: false });
    await Promise.race([Promise.all(this.#held.values()), patience]);
    await this.#renewer.stop();
  }

  async #take(): Promise<boolean> {
    const { quick, slow, suspect } = this.#room;
    const wanted = {
      quick: Math.min(quick, MOST_AT_ONCE),
      slow: Math.min(slow, MOST_AT_ONCE),
      suspect,
    };
    const jobs = await takeJobs(this.#connection.db, wanted, this.#leaseSeconds);
    if (jobs.length > 0) faultPoint('job.taken');
    for (const job of jobs) {
      this.#room[job.lane] -= 1;
      this.#held.set(job, this.#work(job));
    }
    return jobs.length >= MOST_AT_ONCE;
  }

  async #work(job: Delivery): Promise<void> {
    const onError = (err: unknown): number => {
      this.#log.error({ err, run: job.runId }, "A segment's result could not be stored");
      return RETRY_SECONDS;
    };
    const delaySeconds = await this.#handle(job).catch(onError);
    if (delaySeconds !== null)
      await returnJob(this.#connection.db, job, delaySeconds).catch(onError);
    this.#held.delete(job);
    if (this.#room[job.lane] === 0 || delaySeconds === 0) this.#taker.wake();
    this.#room[job.lane] += 1;
  }

  async #renew(): Promise<boolean> {
    const held = [...this.#held.keys()];
    if (held.length > 0) await extendLeases(this.#connection.db, held, this.#leaseSeconds);
    return false;
  }
}
