import { setTimeout as sleep } from 'node:timers/promises';
import type { Queryable } from '@lendgraph/db';
import type { AuditLog } from '../audit/audit-log.ts';
import type { Catalog } from '../products/catalog.ts';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { checkAlerts } from './alerts/check.ts';
import { countNext, type Position, readPosition } from './reader.ts';

export interface MonitoringParts {
  db: Queryable;
  auditLog: AuditLog;
  catalog: Catalog;
  log: Logger;
}

/** New events do not wake the reader: under load they gather, and share their writes. */
const READ_INTERVAL_MS = 2_000;
const REST_MS = 20;
const CHECK_INTERVAL_MS = 60_000;
const MAX_WAIT_MS = 2_000;
const LOOK_INTERVAL_MS = 25;

/** Keeps the overview's counts up with the log, and checks them for alerts. */
export class Monitoring {
  readonly #parts: MonitoringParts;
  readonly #reader: Poller;
  #checkedMs = Date.now();

  constructor(parts: MonitoringParts) {
    this.#parts = parts;
    this.#reader = new Poller({
      step: () => this.#step(),
      intervalMs: READ_INTERVAL_MS,
      restMs: REST_MS,
      onError: (err) => parts.log.error({ err }, 'Monitoring failed and will be tried again'),
    });
  }

  /** Waits, for a few seconds at most, until all that is committed by now has been counted. */
  async catchUp(): Promise<Position> {
    const { db, auditLog } = this.#parts;
    await auditLog.catchUp();
    let { counted, sealed } = await readPosition(db);
    const deadline = Date.now() + MAX_WAIT_MS;
    while (counted < sealed && Date.now() < deadline) {
      this.#reader.wake();
      await sleep(LOOK_INTERVAL_MS);
      ({ counted } = await readPosition(db));
    }
    return { counted, sealed };
  }

  stop(): Promise<void> {
    return this.#reader.stop();
  }

  async #step(): Promise<boolean> {
    const { db } = this.#parts;
    const isBehind = await countNext(db);
    if (Date.now() - this.#checkedMs >= CHECK_INTERVAL_MS) {
      this.#checkedMs = Date.now();
      await checkAlerts(db, new Date());
    }
    return isBehind;
  }
}
