import { setTimeout as sleep } from 'node:timers/promises';
import { auditPending, type Connection, type Queryable } from '@lendgraph/db';
import { lte, max } from 'drizzle-orm';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { Feed } from './feed.ts';
import { endFrozenSessions } from './frozen-sessions.ts';
import { SEALED_CHANNEL, sealPending } from './seal.ts';

const SEAL_INTERVAL_MS = 250;
const FEED_INTERVAL_MS = 500;
const WATCH_INTERVAL_MS = 2_000;
const REST_MS = 10;
const CATCH_UP_LOOKS = 200;
const CATCH_UP_PAUSE_MS = 5;

/** Keeps this process's sealer and feed going. */
export class AuditLog {
  readonly feed: Feed;
  readonly #db: Queryable;
  readonly #sealer: Poller;
  readonly #reader: Poller;
  readonly #watchdog: Poller;

  private constructor(db: Queryable, log: Logger) {
    this.#db = db;
    this.feed = new Feed(db, () => this.#reader.wake());
    this.#sealer = new Poller({
      step: () => sealPending(db),
      intervalMs: SEAL_INTERVAL_MS,
      restMs: REST_MS,
      onError: (err) => log.error({ err }, 'Sealing failed and will be tried again'),
    });
    this.#reader = new Poller({
      step: () => this.feed.advance(),
      intervalMs: FEED_INTERVAL_MS,
      restMs: REST_MS,
      onError: (err) => log.error({ err }, 'Reading the audit log failed and will be tried again'),
    });
    this.#watchdog = new Poller({
      step: async () => {
        const sessions = await endFrozenSessions(db);
        if (sessions > 0) log.warn({ sessions }, 'Ended the database sessions of a frozen server');
        return false;
      },
      intervalMs: WATCH_INTERVAL_MS,
      restMs: 0,
      onError: (err) => log.error({ err }, 'Looking for frozen servers failed'),
    });
  }

  static async start(connection: Connection, log: Logger): Promise<AuditLog> {
    const auditLog = new AuditLog(connection.db, log);
    await connection.listen(SEALED_CHANNEL, () => auditLog.#reader.wake());
    return auditLog;
  }

  /** Call after a commit that appended events, to have them sealed without waiting for the poll. */
  appended(): void {
    this.#sealer.wake();
  }

  /** Waits, for about a second at most, until all that is committed by now can be read. */
  async catchUp(): Promise<void> {
    let newest = await this.#newestPending();
    for (let look = 0; newest !== null && look < CATCH_UP_LOOKS; look += 1) {
      this.#sealer.wake();
      await sleep(CATCH_UP_PAUSE_MS);
      newest = await this.#newestPending(newest);
    }
  }

  async stop(): Promise<void> {
    await Promise.all([this.#sealer.stop(), this.#reader.stop(), this.#watchdog.stop()]);
  }

  async #newestPending(atMost?: number): Promise<number | null> {
    const [row] = await this.#db
      .select({ id: max(auditPending.id) })
      .from(auditPending)
      .where(atMost === undefined ? undefined : lte(auditPending.id, atMost));
    return row?.id ?? null;
  }
}
