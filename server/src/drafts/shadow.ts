import { anyOf, disagreements, products, type Queryable, shadows } from '@lendgraph/db';
import { and, desc, eq, isNull, type SQL } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import { logSize } from '../audit/seal.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { checkPolicy, faultErrors } from './check.ts';
import { type Draft, withOpenDraft } from './queries.ts';

export type Shadow = typeof shadows.$inferSelect;
export type Disagreement = typeof disagreements.$inferSelect;

/** A product has one shadow at a time, so this ends any other. */
export function startShadow(db: Queryable, id: string, caller: Caller): Promise<Result<Draft>> {
  return withOpenDraft(db, { id }, async (tx, draft) => {
    const [product] = await tx.select().from(products).where(eq(products.key, draft.product));
    if (!product) return refused('CONFLICT', null, 'A new product has no applications to shadow.');
    const { faults } = checkPolicy(draft.source, draft.product);
    if (faults.length > 0) return refusedAll(faultErrors(faults));
    await endShadows(tx, eq(shadows.productId, product.id), caller);
    const { source, hash } = draft;
    const position = (await logSize(tx)) - 1;
    const start = { id: newId(), createdAt: new Date(), position, compared: 0, disagreed: 0 };
    await tx.insert(shadows).values({ ...start, productId: product.id, draftId: id, source, hash });
    const data = { shadow: start.id, draft: id, product: draft.product, hash };
    await appendEvent(tx, { type: 'shadow.started', cause: causeOf(caller), data });
    return accepted(draft);
  });
}

export function stopShadow(db: Queryable, id: string, caller: Caller): Promise<Result<Draft>> {
  return withOpenDraft(db, { id }, async (tx, draft) => {
    await endShadowOf(tx, id, caller);
    return accepted(draft);
  });
}

export function endShadowOf(tx: Queryable, draftId: string, caller: Caller): Promise<void> {
  return endShadows(tx, eq(shadows.draftId, draftId), caller);
}

async function endShadows(tx: Queryable, which: SQL, caller: Caller): Promise<void> {
  const ended = await tx
    .update(shadows)
    .set({ stoppedAt: new Date() })
    .where(and(which, isNull(shadows.stoppedAt)))
    .returning({ shadow: shadows.id, draft: shadows.draftId, hash: shadows.hash });
  for (const data of ended) {
    await appendEvent(tx, { type: 'shadow.stopped', cause: causeOf(caller), data });
  }
}

/** The latest shadow of each of these drafts. */
export function shadowsOfDrafts(db: Queryable, draftIds: readonly string[]): Promise<Shadow[]> {
  return db
    .selectDistinctOn([shadows.draftId])
    .from(shadows)
    .where(anyOf(shadows.draftId, draftIds))
    .orderBy(shadows.draftId, desc(shadows.createdAt));
}

export function listDisagreements(
  db: Queryable,
  shadowId: string,
  page: PageRequest<TimePosition>,
): Promise<Disagreement[]> {
  const { range, order } = newestFirst(disagreements, page);
  return db
    .select()
    .from(disagreements)
    .where(and(eq(disagreements.shadowId, shadowId), range))
    .orderBy(...order)
    .limit(page.limit);
}
