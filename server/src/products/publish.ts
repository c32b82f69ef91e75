import { policyVersions, products, type Queryable } from '@lendgraph/db';
import { eq, max, sql } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { appendEvent } from '../audit/append.ts';
import type { Cause, Data } from '../audit/events.ts';
import type { Policy } from '../policy/index.ts';
import type { PolicyVersion } from './catalog.ts';

/**
 * Stores the policy as its product's next version and makes it live. A new key adds a product.
 * Gives the version's id.
 */
export async function publishPolicy(
  db: Queryable,
  { product: key, source, hash }: Policy,
  origin: PolicyVersion['origin'],
  cause: Cause,
  /** For the audit event: who approved it, or which version it restores. */
  provenance: Data = {},
): Promise<string> {
  return db.transaction(async (tx) => {
    // The update changes nothing, but locks the row, so two publishes cannot take one number.
    const [product] = await tx
      .insert(products)
      .values({ id: newId(), key })
      .onConflictDoUpdate({ target: products.key, set: { createdAt: products.createdAt } })
      .returning({ id: products.id });
    if (!product) throw new Error(`Product ${key} was not stored`);
    const [latest] = await tx
      .select({ number: max(policyVersions.number) })
      .from(policyVersions)
      .where(eq(policyVersions.productId, product.id));
    const id = newId();
    const number = (latest?.number ?? 0) + 1;
    await tx
      .insert(policyVersions)
      .values({ id, productId: product.id, number, source, hash, origin });
    await tx.update(products).set({ liveVersionId: id }).where(eq(products.id, product.id));
    await appendEvent(tx, {
      type: 'policy.published',
      cause,
      data: { product: key, policyVersion: id, number, hash, origin, ...provenance },
    });
    return id;
  });
}

export interface LiveVersion {
  id: string;
  hash: string;
}

/** Takes the product's turn, so that its live version stays the same until the transaction ends. */
export async function lockProduct(tx: Queryable, key: string): Promise<LiveVersion | null> {
  // Advisory, because a new product has no row to lock.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`lendgraph.product.${key}`}))`);
  const [live] = await tx
    .select({ id: policyVersions.id, hash: policyVersions.hash })
    .from(products)
    .innerJoin(policyVersions, eq(policyVersions.id, products.liveVersionId))
    .where(eq(products.key, key));
  return live ?? null;
}
