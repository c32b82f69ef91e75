import { randomBytes } from 'node:crypto';
import { anyOf, apiKeys, principals, type Queryable } from '@lendgraph/db';
import { and, eq, isNull } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import type { Vault } from '../keys/vault.ts';
import { Batcher } from '../support/batcher.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import { addService } from './principals.ts';
import { type Caller, causeOf, type Role, type Viewer } from './viewer.ts';

export type ApiKey = typeof apiKeys.$inferSelect;

export interface IssuedKey {
  apiKey: ApiKey;
  secret: string;
}

export class ApiKeys {
  readonly #db: Queryable;
  readonly #vault: Vault;
  /** Shared, but never cached, so that a revocation holds from the next request on. */
  readonly #lookups = new Batcher((hashes: Buffer[]) => this.#viewersFor(hashes));

  constructor(db: Queryable, vault: Vault) {
    this.#db = db;
    this.#vault = vault;
  }

  authenticate(secret: string): Promise<Viewer | null> {
    return this.#lookups.add(this.#hash(secret));
  }

  byId(ids: readonly string[]): Promise<ApiKey[]> {
    return this.#db.select().from(apiKeys).where(anyOf(apiKeys.id, ids));
  }

  async issue(
    tx: Queryable,
    { principalId, name }: Pick<ApiKey, 'principalId' | 'name'>,
    cause: Cause,
    secret = `lg_${randomBytes(32).toString('base64url')}`,
  ): Promise<IssuedKey> {
    const [apiKey] = await tx
      .insert(apiKeys)
      .values({ id: newId(), principalId, name, secretHash: this.#hash(secret) })
      .returning();
    if (!apiKey) throw new Error('The API key was not stored');
    const data = { apiKey: apiKey.id, principal: principalId };
    await appendEvent(tx, { type: 'api_key.created', cause, data });
    return { apiKey, secret };
  }

  async createForService(
    input: { name: string; role: Role },
    caller: Caller,
  ): Promise<Result<IssuedKey>> {
    const name = input.name.trim();
    const faults = checkText('name', name, { required: true });
    if (faults.length > 0) return refusedAll(faults);
    const cause = causeOf(caller);
    return this.#db.transaction(async (tx) => {
      const { personId } = caller;
      const service = await addService(tx, { name, role: input.role, personId }, cause);
      return accepted(await this.issue(tx, { principalId: service.id, name }, cause));
    });
  }

  /** Revoking a key twice is no fault, and is recorded once. */
  async revoke(id: string, caller: Caller): Promise<Result<ApiKey>> {
    const [found] = await this.byId([id]);
    if (!found) return refused('NOT_FOUND', null, 'There is no API key with this id.');
    return this.#db.transaction(async (tx) => {
      const [revoked] = await tx
        .update(apiKeys)
        .set({ revokedAt: new Date() })
        .where(and(eq(apiKeys.id, found.id), isNull(apiKeys.revokedAt)))
        .returning();
      if (!revoked) return accepted(found);
      const data = { apiKey: found.id, principal: found.principalId };
      await appendEvent(tx, { type: 'api_key.revoked', cause: causeOf(caller), data });
      return accepted(revoked);
    });
  }

  #hash(secret: string): Buffer {
    return this.#vault.lookupHash('api-key', secret);
  }

  async #viewersFor(hashes: Buffer[]): Promise<(Viewer | null)[]> {
    const rows = await this.#db
      .select({ hash: apiKeys.secretHash, apiKeyId: apiKeys.id, principal: principals })
      .from(apiKeys)
      .innerJoin(principals, eq(principals.id, apiKeys.principalId))
      .where(
        and(
          anyOf(apiKeys.secretHash, hashes),
          isNull(apiKeys.revokedAt),
          isNull(principals.disabledAt),
        ),
      );
    return hashes.map((wanted) => {
      const row = rows.find(({ hash }) => hash.equals(wanted));
      return row
        ? {
            principal: row.principal,
            personId: row.principal.personId,
            apiKeyId: row.apiKeyId,
            sessionId: null,
          }
        : null;
    });
  }
}
