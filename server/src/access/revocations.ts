import type { Queryable } from '@lendgraph/db';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
import { credentialOf, standingsOf } from './credentials.ts';
import type { Viewer } from './viewer.ts';

const POLL_MS = 1_000;

interface Watch {
  viewer: Viewer;
  onRevoked(): void;
}

/** Tells open subscriptions when their access has ended. One look-up covers them all. */
export class Revocations {
  readonly #db: Queryable;
  readonly #watches = new Set<Watch>();
  readonly #poller: Poller;

  constructor(db: Queryable, log: Logger) {
    this.#db = db;
    this.#poller = new Poller({
      step: () => this.#check().then(() => false),
      intervalMs: POLL_MS,
      restMs: 0,
      onError: (err) => log.error({ err }, 'Looking for revoked access failed'),
    });
  }

  /** Returns the way to stop watching. */
  watch(viewer: Viewer, onRevoked: () => void): () => void {
    const watch = { viewer, onRevoked };
    this.#watches.add(watch);
    return () => this.#watches.delete(watch);
  }

  stop(): Promise<void> {
    return this.#poller.stop();
  }

  async #check(): Promise<void> {
    const watches = [...this.#watches];
    if (watches.length === 0) return;
    const viewers = watches.map(({ viewer }) => viewer);
    const standings = await standingsOf(this.#db, viewers);
    for (const { viewer, onRevoked } of watches) {
      if (standings.get(credentialOf(viewer))?.role !== viewer.principal.role) onRevoked();
    }
  }
}
