import type { Queryable } from '@lendgraph/db';
import type { AuditLog } from '../audit/audit-log.ts';
import type { Vault } from '../keys/vault.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Settings } from '../settings.ts';
import { Batcher } from '../support/batcher.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { Mailer } from './mailer.ts';
import { noticesOfApplications } from './queries.ts';
import { readNext, readPosition } from './reader.ts';
import { Writer } from './wording.ts';

export interface NoticesParts {
  db: Queryable;
  log: Logger;
  vault: Vault;
  auditLog: AuditLog;
  catalog: Catalog;
  settings: Settings;
}

const POLL_MS = 1_000;
const REST_MS = 20;
/** How much of a backlog a caller waits for. */
const MAX_STEPS = 10;

/** The notices that applicants are owed. They follow the log, and so add nothing to a decision. */
export class Notices {
  readonly writer: Writer;
  readonly #parts: NoticesParts;
  /** Callers that come together share one reading, and so one connection. */
  readonly #readings = new Batcher(async (callers: null[]) => {
    const isBehind = await this.#read();
    return callers.map(() => isBehind);
  });
  #reader: Poller | undefined;
  #mailer: Mailer | undefined;

  constructor(parts: NoticesParts) {
    this.#parts = parts;
    this.writer = new Writer(parts);
  }

  startWorking(): void {
    const { log, settings } = this.#parts;
    this.#reader = new Poller({
      step: () => this.#readings.add(null),
      intervalMs: POLL_MS,
      restMs: REST_MS,
      onError: (err) => log.error({ err }, 'Making notices failed and will be tried again'),
    });
    if (settings.SMTP_URL) this.#mailer = new Mailer(this.#parts, this.writer);
  }

  /** So that whoever has seen a decision finds its notice. */
  async catchUp(): Promise<void> {
    await this.#parts.auditLog.catchUp();
    await this.#readings.add(null);
  }

  readonly ofApplications = async (db: Queryable, ids: readonly string[]) => {
    await this.catchUp();
    return noticesOfApplications(db, ids);
  };

  wakeMailer(): void {
    this.#mailer?.wake();
  }

  async stop(): Promise<void> {
    await Promise.all([this.#reader?.stop(), this.#mailer?.stop()]);
  }

  /** Returns whether more is waiting. */
  async #read(): Promise<boolean> {
    const { db, settings } = this.#parts;
    let { read, sealed } = await readPosition(db);
    for (let step = 0; read < sealed && step < MAX_STEPS; step += 1) {
      read = await readNext(db, settings);
      this.wakeMailer();
    }
    return read < sealed;
  }
}
