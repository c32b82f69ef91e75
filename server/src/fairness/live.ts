import { applications } from '@lendgraph/db';
import { and, eq, inArray } from 'drizzle-orm';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import type { Product } from '../products/catalog.ts';
import { createdWithin, type Period } from '../support/newest-first.ts';
import { type CaseParts, storedCases } from './stored-cases.ts';
import { FairnessTally, monitoringNames, type Screen } from './tally.ts';

/** Screens a product's decisions, the policy's and people's. A counteroffer is no approval. */
export async function screenDecisions(
  parts: CaseParts,
  product: Product,
  { createdFrom = null, createdBefore = null }: Period,
  cause: Cause,
): Promise<Screen> {
  // Two screens whose periods nearly match can be subtracted, so the log shows each that was asked.
  await appendEvent(parts.db, {
    type: 'fairness.screened',
    cause,
    data: { product: product.key, createdFrom, createdBefore },
  });
  const versions = await parts.catalog.versionsOf([product.id]);
  const tally = new FairnessTally(monitoringNames(versions.map(({ policy }) => policy)));
  const decided = and(
    eq(applications.productId, product.id),
    inArray(applications.outcome, ['APPROVED', 'COUNTEROFFERED', 'DECLINED']),
    createdWithin(applications, { createdFrom, createdBefore }),
  );
  for await (const cases of storedCases(parts, decided)) {
    for (const { monitoring, outcome } of cases) tally.add(monitoring, outcome === 'APPROVED');
  }
  return tally.screen();
}
