import { policyVersions, products, type Queryable } from '@lendgraph/db';
import { eq, max } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import type { Policy } from '../policy/index.ts';
import type { PolicyVersion } from './catalog.ts';

/** Stores the policy as its product's next version and makes it live. A new key adds a product. */
export async function publishPolicy(
  db: Queryable,
  { product: key, source, hash }: Policy,
  origin: PolicyVersion['origin'],
  cause: Cause,
): Promise<void> {
  await db.transaction(async (tx) => {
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
      data: { product: key, policyVersion: id, number, hash, origin },
    });
  });
}
