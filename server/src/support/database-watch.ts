import { setTimeout as sleep } from 'node:timers/promises';
import type { Connection } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { Logger } from './logger.ts';
import { Poller } from './poller.ts';

const LOOK_INTERVAL_MS = 1_000;
const REST_MS = 100;
const PATIENCE_MS = 2_500;

export const DATABASE_AWAY =
  'The database does not answer. Retry in a moment. A write may have been stored, so repeat a submission with its idempotencyKey.';

/** Notices when Postgres is away, so that callers are told at once and wait for no timeout. */
export class DatabaseWatch {
  readonly #connection: Connection;
  readonly #log: Logger;
  readonly #poller: Poller;
  readonly #onAway: (() => void)[] = [];
  readonly #stopping = new AbortController();
  #isAway = false;

  constructor(connection: Connection, log: Logger) {
    this.#connection = connection;
    this.#log = log;
    this.#poller = new Poller({
      step: () => this.#look(),
      intervalMs: LOOK_INTERVAL_MS,
      restMs: REST_MS,
      onError: (err) => log.error({ err }, 'Watching the database failed'),
    });
  }

  get isAway(): boolean {
    return this.#isAway;
  }

  onAway(listener: () => void): void {
    this.#onAway.push(listener);
  }

  /** Asks Postgres now, unless it is known to be away. */
  async isReady(): Promise<boolean> {
    return !this.#isAway && this.#succeeds(this.#askPool());
  }

  stop(): Promise<void> {
    this.#stopping.abort();
    return this.#poller.stop();
  }

  /** One silent connection is replaced. Postgres is away only if no other way reaches it either. */
  async #look(): Promise<boolean> {
    const { notifications } = this.#connection;
    const answers =
      (!this.#isAway && (await this.#succeeds(notifications.probe()))) ||
      this.#stopping.signal.aborted ||
      (await this.#succeeds(Promise.any([notifications.replace(), this.#askPool()])));
    if (this.#stopping.signal.aborted || answers !== this.#isAway) return this.#isAway;
    this.#isAway = !answers;
    if (answers) {
      this.#log.info('The database answers again');
      return false;
    }
    this.#log.error('The database does not answer');
    for (const listener of this.#onAway) listener();
    return true;
  }

  async #askPool(): Promise<void> {
    await this.#connection.db.execute(sql`select 1`);
  }

  async #succeeds(work: Promise<void>): Promise<boolean> {
    const { signal } = this.#stopping;
    // A turn of the event loop follows, as the answer may have come while this process was held up.
    const late = sleep(PATIENCE_MS, null, { signal }).then(() => sleep(REST_MS, false));
    return Promise.race([work.then(() => true), late]).catch(() => false);
  }
}
