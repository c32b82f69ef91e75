import { anyOf, policyDrafts, type Queryable } from '@lendgraph/db';
import { and, count, eq, type SQL, sql } from 'drizzle-orm';
import { type LiveVersion, lockProduct } from '../products/publish.ts';
import { type Result, refused } from '../support/errors.ts';
import { newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { isStorable } from '../support/text.ts';

export type Draft = typeof policyDrafts.$inferSelect;

export interface DraftFilter {
  product?: string | null;
  status?: Draft['status'] | null;
}

function toCondition({ product, status }: DraftFilter): SQL | undefined {
  if (!isStorable(product ?? '')) return sql`false`;
  return and(
    typeof product === 'string' ? eq(policyDrafts.product, product) : undefined,
    status ? eq(policyDrafts.status, status) : undefined,
  );
}

export function listDrafts(
  db: Queryable,
  filter: DraftFilter,
  page: PageRequest<TimePosition>,
): Promise<Draft[]> {
  const { range, order } = newestFirst(policyDrafts, page);
  return db
    .select()
    .from(policyDrafts)
    .where(and(toCondition(filter), range))
    .orderBy(...order)
    .limit(page.limit);
}

export async function countDrafts(db: Queryable, filter: DraftFilter): Promise<number> {
  const [row] = await db.select({ total: count() }).from(policyDrafts).where(toCondition(filter));
  return row?.total ?? 0;
}

export function draftsById(db: Queryable, ids: readonly string[]): Promise<Draft[]> {
  return db.select().from(policyDrafts).where(anyOf(policyDrafts.id, ids));
}

/** Acts on an open draft. With `hash`, only if its text is still the one that the caller read. */
export function withOpenDraft<Value>(
  db: Queryable,
  { id, hash }: { id: string; hash?: string },
  act: (tx: Queryable, draft: Draft, live: LiveVersion | null) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  return db.transaction(async (tx) => {
    const [draft] = await tx
      .select()
      .from(policyDrafts)
      .where(eq(policyDrafts.id, id))
      .for('no key update');
    if (!draft) return refused('NOT_FOUND', null, 'There is no draft with this id.');
    if (draft.status !== 'OPEN') {
      return refused('CONFLICT', null, `This draft has been ${draft.status.toLowerCase()}.`);
    }
    if (hash !== undefined && hash !== draft.hash) {
      return refused('CONFLICT', 'hash', 'Someone has changed this draft since you read it.');
    }
    return act(tx, draft, await lockProduct(tx, draft.product));
  });
}
