import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { policyVersions, products, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { systemCause } from '../audit/events.ts';
import { compilePolicy, type Policy, PolicyError } from '../policy/index.ts';
import { OperatorError } from '../support/errors.ts';
import { publishPolicy } from './publish.ts';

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
 * Publishes each policy whose file differs from the live version, unless the lender has published
 * one of its own for that product. Call it under the start lock.
 */
export async function loadShippedProducts(db: Queryable, policies: Policy[]): Promise<void> {
  const live = await db
    .select({ key: products.key, hash: policyVersions.hash, origin: policyVersions.origin })
    .from(products)
    .innerJoin(policyVersions, eq(policyVersions.id, products.liveVersionId));
  for (const policy of policies) {
    const current = live.find(({ key }) => key === policy.product);
    if (current?.hash === policy.hash || current?.origin === 'LENDER') continue;
    await publishPolicy(db, policy, 'SHIPPED', systemCause());
  }
}
