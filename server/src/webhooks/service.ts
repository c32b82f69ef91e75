import type { Queryable } from '@lendgraph/db';
import type { AuditLog } from '../audit/audit-log.ts';
import type { Vault } from '../keys/vault.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Settings } from '../settings.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { prune } from './outbox.ts';
import { currentReceivers, readLog } from './reader.ts';
import { Sender } from './sender.ts';

const POLL_MS = 1_000;
const REST_MS = 50;
const PRUNE_EVERY_MS = 3_600_000;

export interface WebhooksParts {
  db: Queryable;
  log: Logger;
  vault: Vault;
  auditLog: AuditLog;
  catalog: Catalog;
  settings: Settings;
}

/** Delivers events of the log to endpoints. With no endpoint it costs one query a second. */
export class Webhooks {
  readonly #parts: WebhooksParts;
  #working: { poller: Poller; sender: Sender } | undefined;
  #hasReceivers = false;
  #pruneAt = 0;

  constructor(parts: WebhooksParts) {
    this.#parts = parts;
  }

  startWorking(): void {
    const sender = new Sender(this.#parts, () => this.wake());
    const poller = new Poller({
      step: () => this.#step(sender),
      intervalMs: POLL_MS,
      restMs: REST_MS,
      onError: (err) => this.#parts.log.error({ err }, 'Webhooks failed, and will be tried again'),
    });
    this.#working = { poller, sender };
    this.#parts.auditLog.onSealed(() => {
      if (this.#hasReceivers) poller.wake();
    });
  }

  /** Call after a change to an endpoint or a delivery, to act on it before the next poll. */
  wake(): void {
    this.#working?.poller.wake();
  }

  async stop(): Promise<void> {
    await this.#working?.poller.stop();
    await this.#working?.sender.stop();
  }

  async #step(sender: Sender): Promise<boolean> {
    const { db, catalog } = this.#parts;
    const receivers = await currentReceivers(db);
    this.#hasReceivers = receivers.length > 0;
    if (!this.#hasReceivers) return false;
    // What is already queued goes out even if the log cannot be read.
    const isBehind = await readLog(db, catalog, receivers).finally(() => sender.sendDue(receivers));
    if (Date.now() >= this.#pruneAt && !(await prune(db))) {
      this.#pruneAt = Date.now() + PRUNE_EVERY_MS;
    }
    return isBehind;
  }
}
