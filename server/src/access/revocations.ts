import { anyOf, apiKeys, principals, type Queryable, sessions } from '@lendgraph/db';
import { and, eq, gt, isNull } from 'drizzle-orm';
import { NIL } from 'uuid';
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
    const roles = await this.#rolesByCredential(watches.map(({ viewer }) => credentialOf(viewer)));
    for (const { viewer, onRevoked } of watches) {
      if (roles.get(credentialOf(viewer)) !== viewer.principal.role) onRevoked();
    }
  }

  /** Of the keys and sessions that still work. */
  async #rolesByCredential(ids: string[]): Promise<Map<string, string>> {
    const isEnabled = isNull(principals.disabledAt);
    const rows = await this.#db
      .select({ id: apiKeys.id, role: principals.role })
      .from(apiKeys)
      .innerJoin(principals, eq(principals.id, apiKeys.principalId))
      .where(and(anyOf(apiKeys.id, ids), isNull(apiKeys.revokedAt), isEnabled))
      .unionAll(
        this.#db
          .select({ id: sessions.id, role: principals.role })
          .from(sessions)
          .innerJoin(principals, eq(principals.id, sessions.userId))
          .where(and(anyOf(sessions.id, ids), gt(sessions.expiresAt, new Date()), isEnabled)),
      );
    return new Map(rows.map(({ id, role }) => [id, role]));
  }
}

function credentialOf({ apiKeyId, sessionId }: Viewer): string {
  return apiKeyId ?? sessionId ?? NIL;
}
