import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { fromDrizzle, PgBoss } from 'pg-boss';
import type { Logger } from '../support/logger.ts';

/** Outside calls and retries take the slow lane, where they delay no rule-only run. */
export type Lane = 'quick' | 'slow';

export interface SegmentJob {
  runId: string;
  /** The version of the run that this job is for. Against any other it does nothing. */
  version: number;
  lane: Lane;
  delaySeconds: number;
}

type Payload = Pick<SegmentJob, 'runId' | 'version'>;

export interface Delivery extends Payload {
  /** How often a worker has taken this job and not come back with a result. */
  lostDeliveries: number;
}

const LANES = {
  quick: { queue: 'segments-quick', workers: 3, batchSize: 64 },
  slow: { queue: 'segments-slow', workers: 8, batchSize: 1 },
} as const satisfies Record<Lane, unknown>;

const QUEUE_OPTIONS = {
  notify: true,
  heartbeatSeconds: 10,
  expireInSeconds: 600,
  // The engine counts attempts and gives up. The queue must never drop a job before it does.
  retryLimit: 10_000,
  retryDelay: 1,
  retentionSeconds: 20 * 365 * 24 * 3600,
  deleteAfterSeconds: 60,
};

/** Every server keeps a connection of this name open. */
export const QUEUE_APPLICATION_NAME = 'lendgraph-queue';
const DRAIN_TIMEOUT_MS = 15_000;

/** Hands out segments to the workers of every server on the database. */
export class SegmentQueue {
  readonly #boss: PgBoss;

  private constructor(boss: PgBoss) {
    this.#boss = boss;
  }

  /** Call it under the start lock. */
  static async open(databaseUrl: string, log: Logger): Promise<SegmentQueue> {
    const boss = new PgBoss({
      connectionString: databaseUrl,
      application_name: QUEUE_APPLICATION_NAME,
      max: 5,
      useListenNotify: true,
      schedule: false,
      // With the heartbeat, these two set how soon the jobs of a dead worker are handed out again.
      superviseIntervalSeconds: 2,
      monitorIntervalSeconds: 2,
      maintenanceIntervalSeconds: 60,
      openTelemetry: { enabled: false },
    });
    boss.on('error', (err) => log.error({ err }, 'The job queue reported an error'));
    boss.on('warning', ({ message }) => log.warn(message));
    await boss.start();
    for (const { queue } of Object.values(LANES)) {
      await boss.createQueue(queue, QUEUE_OPTIONS);
      await boss.updateQueue(queue, QUEUE_OPTIONS);
    }
    return new SegmentQueue(boss);
  }

  /** In the caller's transaction: the jobs exist if and only if it commits. */
  async enqueue(tx: Queryable, jobs: SegmentJob[]): Promise<void> {
    for (const [lane, inLane] of Map.groupBy(jobs, (job) => job.lane)) {
      const inserts = inLane.map(({ runId, version, delaySeconds }) => ({
        data: { runId, version },
        startAfter: delaySeconds > 0 ? new Date(Date.now() + delaySeconds * 1000) : undefined,
      }));
      await this.#boss.insert(LANES[lane].queue, inserts, { db: fromDrizzle(tx, sql) });
    }
  }

  async work(lane: Lane, handle: (deliveries: Delivery[]) => Promise<void>): Promise<void> {
    const { queue, workers, batchSize } = LANES[lane];
    // A delayed job sends no NOTIFY when it falls due, so the poll stays short.
    const options = { batchSize, pollingIntervalSeconds: 1, notifyPollingIntervalSeconds: 1 };
    for (let count = 0; count < workers; count += 1) {
      const workerId: string = await this.#boss.work<Payload>(queue, options, async (jobs) => {
        await handle(jobs.map(({ data, retryCount }) => ({ ...data, lostDeliveries: retryCount })));
        if (jobs.length === batchSize) this.#boss.notifyWorker(workerId);
      });
    }
  }

  /** Lets the jobs in hand finish. */
  stop(): Promise<void> {
    return this.#boss.stop({ graceful: true, timeout: DRAIN_TIMEOUT_MS });
  }
}
