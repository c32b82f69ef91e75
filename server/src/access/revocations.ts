import { anyOf, apiKeys, principals, type Queryable } from '@lendgraph/db';
import { and, eq, isNull } from 'drizzle-orm';
import type { Logger } from '../support/logger.ts';
import { Poller } from '../support/poller.ts';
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
    const keyIds = watches.flatMap(({ viewer }) => viewer.apiKeyId ?? []);
    const rows = await this.#db
      .select({ id: apiKeys.id, role: principals.role })
      .from(apiKeys)
      .innerJoin(principals, eq(principals.id, apiKeys.principalId))
      .where(
        and(anyOf(apiKeys.id, keyIds), isNull(apiKeys.revokedAt), isNull(principals.disabledAt)),
      );
    const roles = new Map<string | null, string>(rows.map(({ id, role }) => [id, role]));
    for (const { viewer, onRevoked } of watches) {
      if (roles.get(viewer.apiKeyId) !== viewer.principal.role) onRevoked();
    }
  }
}
