import { randomBytes } from 'node:crypto';
import { anyOf, apiKeys, principals, type Queryable } from '@lendgraph/db';
import { and, desc, eq, inArray, isNull, lt, or, type SQL, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import type { Vault } from '../keys/vault.ts';
import { Batcher } from '../support/batcher.ts';
import { keyIsActive } from './credentials.ts';
import type { Viewer } from './viewer.ts';

export type ApiKey = typeof apiKeys.$inferSelect;
export type KeyStatus = 'ACTIVE' | 'EXPIRED' | 'REVOKED';

type NewKey = Pick<typeof apiKeys.$inferInsert, 'principalId' | 'name' | 'personId' | 'expiresAt'>;

export interface IssuedKey {
  apiKey: ApiKey;
  secret: string;
}

/** A key's last use is written no more often than this, whichever servers it calls. */
const LAST_USE_STEP_MS = 60_000;

/** Prepared, as every request runs it, and planning it takes ten times as long as running it. */
function selectByHash(db: Queryable) {
  const { id, secretHash, personId, lastUsedAt } = apiKeys;
  const isWanted = sql`${secretHash} = any(${sql.placeholder('hashes')})`;
  return db
    .select({ id, secretHash, personId, lastUsedAt, principal: principals })
    .from(apiKeys)
    .innerJoin(principals, eq(principals.id, apiKeys.principalId))
    .where(and(isWanted, keyIsActive(sql.placeholder('now')), isNull(principals.disabledAt)))
    .prepare('api_keys_by_hash');
}

export class ApiKeys {
  readonly #db: Queryable;
  readonly #vault: Vault;
  readonly #selectByHash: ReturnType<typeof selectByHash>;
  /** Shared, but never cached, so that a revocation holds from the next request on. */
  readonly #lookups = new Batcher((hashes: Buffer[]) => this.#viewersFor(hashes));
  readonly #active = new Batcher((principalIds: string[]) => this.#activeOfEach(principalIds));

  constructor(db: Queryable, vault: Vault) {
    this.#db = db;
    this.#vault = vault;
    this.#selectByHash = selectByHash(db);
  }

  authenticate(secret: string): Promise<Viewer | null> {
    return this.#lookups.add(this.#hash(secret));
  }

  byId(ids: readonly string[]): Promise<ApiKey[]> {
    return this.#db.select().from(apiKeys).where(anyOf(apiKeys.id, ids));
  }

  activeOf(principalId: string): Promise<ApiKey[]> {
    return this.#active.add(principalId);
  }

  /** Stores a key and asks no questions. A caller's request goes through `key-grants.ts`. */
  async issue(
    tx: Queryable,
    key: NewKey,
    cause: Cause,
    secret = `lg_${randomBytes(32).toString('base64url')}`,
  ): Promise<IssuedKey> {
    const [apiKey] = await tx
      .insert(apiKeys)
      .values({ ...key, id: newId(), secretHash: this.#hash(secret) })
      .returning();
    if (!apiKey) throw new Error('The API key was not stored');
    const { id, principalId, personId, expiresAt } = apiKey;
    const data = { apiKey: id, principal: principalId, person: personId ?? undefined, expiresAt };
    await appendEvent(tx, { type: 'api_key.created', cause, data });
    return { apiKey, secret };
  }

  #hash(secret: string): Buffer {
    return this.#vault.lookupHash('api-key', secret);
  }

  async #viewersFor(hashes: Buffer[]): Promise<(Viewer | null)[]> {
    const rows = await this.#selectByHash.execute({ hashes, now: new Date().toISOString() });
    await this.#noteUse(rows);
    return hashes.map((wanted) => {
      const key = rows.find((row) => row.secretHash.equals(wanted));
      if (!key) return null;
      const { principal } = key;
      const answering = key.personId ?? principal.personId;
      return { principal, personId: answering, apiKeyId: key.id, sessionId: null };
    });
  }

  async #noteUse(keys: Pick<ApiKey, 'id' | 'lastUsedAt'>[]): Promise<void> {
    const staleBefore = new Date(Date.now() - LAST_USE_STEP_MS);
    const ids = keys
      .filter(({ lastUsedAt }) => !lastUsedAt || lastUsedAt < staleBefore)
      .map(({ id }) => id);
    if (ids.length === 0) return;
    const isStale = or(isNull(apiKeys.lastUsedAt), lt(apiKeys.lastUsedAt, staleBefore));
    // A locked row is left for the next request, so that authentication waits for no one.
    const free = this.#db
      .select({ id: apiKeys.id })
      .from(apiKeys)
      .where(and(anyOf(apiKeys.id, ids), isStale))
      .for('no key update', { skipLocked: true });
    await this.#db.update(apiKeys).set({ lastUsedAt: new Date() }).where(inArray(apiKeys.id, free));
  }

  async #activeOfEach(principalIds: string[]): Promise<ApiKey[][]> {
    const keys = await this.#db
      .select()
      .from(apiKeys)
      .where(and(anyOf(apiKeys.principalId, principalIds), keyIsActive()))
      .orderBy(desc(apiKeys.createdAt), desc(apiKeys.id));
    const byPrincipal = Map.groupBy(keys, ({ principalId }) => principalId);
    return principalIds.map((id) => byPrincipal.get(id) ?? []);
  }
}

export function statusOf({ revokedAt, expiresAt }: ApiKey): KeyStatus {
  if (revokedAt) return 'REVOKED';
  return expiresAt && expiresAt <= new Date() ? 'EXPIRED' : 'ACTIVE';
}

export type RevocationReason = 'requested' | 'rotated' | 'principal_disabled' | 'maker_left';

/** Returns the keys that it revoked. One that was revoked before is not recorded again. */
export async function revokeKeys(
  tx: Queryable,
  which: SQL,
  reason: RevocationReason,
  cause: Cause,
): Promise<ApiKey[]> {
  const revoked = await tx
    .update(apiKeys)
    .set({ revokedAt: new Date() })
    .where(and(which, isNull(apiKeys.revokedAt)))
    .returning();
  for (const { id, principalId } of revoked) {
    const data = { apiKey: id, principal: principalId, reason };
    await appendEvent(tx, { type: 'api_key.revoked', cause, data });
  }
  return revoked;
}
