import { setTimeout as sleep } from 'node:timers/promises';
import { auditPending, type Connection, type Queryable } from '@lendgraph/db';
import { lte, max } from 'drizzle-orm';
import type { Vault } from '../keys/vault.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { Feed } from './feed.ts';
import { endFrozenSessions } from './frozen-sessions.ts';
import { HeadKeeper, type SignedHead } from './head.ts';
import { SEALED_CHANNEL, sealPending } from './seal.ts';
import { BrokenLog } from './tree.ts';

const SEAL_INTERVAL_MS = 250;
const FEED_INTERVAL_MS = 500;
const WATCH_INTERVAL_MS = 2_000;
/** A seal costs much the same for one event as for hundreds, so under load they are left to gather. */
const SEAL_REST_MS = 25;
const FEED_REST_MS = 5;
const CATCH_UP_LOOKS = 200;
const CATCH_UP_PAUSE_MS = 5;

/** Keeps this process's sealer and feed going. */
export class AuditLog {
  readonly feed: Feed;
  readonly #db: Queryable;
  readonly #log: Logger;
  readonly #keeper: HeadKeeper;
  readonly #sealer: Poller;
  readonly #reader: Poller;
  readonly #watchdog: Poller;
  readonly #onSealed: (() => void)[] = [];
  #fault: string | null = null;

  private constructor(db: Queryable, log: Logger, keeper: HeadKeeper) {
    this.#db = db;
    this.#log = log;
    this.#keeper = keeper;
    this.feed = new Feed(db, () => this.#reader.wake());
    this.#sealer = new Poller({
      step: () => this.#seal(),
      intervalMs: SEAL_INTERVAL_MS,
      restMs: SEAL_REST_MS,
      onError: (err) => log.error({ err }, 'Sealing failed and will be tried again'),
    });
    this.#reader = new Poller({
      step: () => this.feed.advance(),
      intervalMs: FEED_INTERVAL_MS,
      restMs: FEED_REST_MS,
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

  static async start(connection: Connection, log: Logger, vault: Vault): Promise<AuditLog> {
    const keeper = new HeadKeeper(vault.systemKeys['log-signing']);
    await keeper.begin(connection.db);
    const auditLog = new AuditLog(connection.db, log, keeper);
    await auditLog.head();
    await connection.listen(SEALED_CHANNEL, () => {
      auditLog.#reader.wake();
      for (const listener of auditLog.#onSealed) listener();
    });
    return auditLog;
  }

  /** Why nothing is being sealed, as last found. Null while the log is sound. */
  get fault(): string | null {
    return this.#fault;
  }

  /** The signed head, checked against the tree just now, or what is wrong. */
  async head(): Promise<SignedHead | BrokenLog> {
    try {
      const { frontier: _, ...head } = await this.#keeper.check(this.#db);
      if (this.#fault) this.#log.info('The audit log is sound again, and sealing goes on');
      this.#fault = null;
      return head;
    } catch (error) {
      return this.#noteFault(error);
    }
  }

  /** Call after a commit that appended events, to have them sealed without waiting for the poll. */
  appended(): void {
    this.#sealer.wake();
  }

  /** Calls back whenever any server has sealed events. It only saves time: a call can be lost. */
  onSealed(listener: () => void): void {
    this.#onSealed.push(listener);
  }

  /** Waits, for about a second at most, until all that is committed by now can be read. */
  async catchUp(): Promise<void> {
    let newest = await this.#newestPending();
    for (let look = 0; newest !== null && !this.#fault && look < CATCH_UP_LOOKS; look += 1) {
      this.#sealer.wake();
      await sleep(CATCH_UP_PAUSE_MS);
      newest = await this.#newestPending(newest);
    }
  }

  async stop(): Promise<void> {
    await Promise.all([this.#sealer.stop(), this.#reader.stop(), this.#watchdog.stop()]);
  }

  /** While the log is broken, events wait in `audit_pending`, so putting it right loses none. */
  async #seal(): Promise<boolean> {
    if (this.#fault && (await this.head()) instanceof BrokenLog) return false;
    return sealPending(this.#db, this.#keeper).catch((error) => {
      this.#noteFault(error);
      return false;
    });
  }

  #noteFault(error: unknown): BrokenLog {
    if (!(error instanceof BrokenLog)) throw error;
    if (error.message !== this.#fault) {
      this.#log.error(`${error.message} Nothing is sealed or signed. Run: lendgraph audit verify`);
    }
    this.#fault = error.message;
    return error;
  }

  async #newestPending(atMost?: number): Promise<number | null> {
    const [row] = await this.#db
      .select({ id: max(auditPending.id) })
      .from(auditPending)
      .where(atMost === undefined ? undefined : lte(auditPending.id, atMost));
    return row?.id ?? null;
  }
}
