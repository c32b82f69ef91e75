import { policyVersions, products, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { systemCause } from '../audit/events.ts';
import type { Policy } from '../policy/index.ts';
import { lockProduct, publishPolicy } from './publish.ts';

/**
 * Publishes each policy that its product has never had, so that servers of two releases do not
 * take turns. A product with a version of the lender's own is left alone for good. Call it under
 * the start lock.
 */
export async function loadShippedProducts(db: Queryable, policies: Policy[]): Promise<void> {
  for (const policy of policies) {
    await db.transaction(async (tx) => {
      await lockProduct(tx, policy.product);
      const versions = await tx
        .select({ hash: policyVersions.hash, origin: policyVersions.origin })
        .from(policyVersions)
        .innerJoin(products, eq(products.id, policyVersions.productId))
        .where(eq(products.key, policy.product));
      if (versions.some(({ hash, origin }) => hash === policy.hash || origin === 'LENDER')) return;
      await publishPolicy(tx, policy, 'SHIPPED', systemCause());
    });
  }
}
