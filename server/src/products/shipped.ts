import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { policyVersions, products, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { systemCause } from '../audit/events.ts';
import { compilePolicy, type Policy, PolicyError } from '../policy/index.ts';
import { OperatorError } from '../support/errors.ts';
import { lockProduct, publishPolicy } from './publish.ts';

const SHIPPED_FOLDER = fileURLToPath(new URL('../../products', import.meta.url));

export function readPolicyFiles(folder: string = SHIPPED_FOLDER): Policy[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.yaml'));
  return names.sort().map((name) => readPolicyFile(join(folder, name)));
}

function readPolicyFile(path: string): Policy {
  try {
    return compilePolicy(readFileSync(path, 'utf8'));
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    const lines = error.faults.map(
      ({ line, column, message }) => `${path}:${line}:${column}: ${message}`,
    );
    throw new OperatorError(lines.join('\n'));
  }
}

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
