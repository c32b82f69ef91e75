import { hash as digest } from 'node:crypto';
import { policyDrafts, type Queryable } from '@lendgraph/db';
import { and, eq } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import type { Data } from '../audit/events.ts';
import { isProductKey, POLICY_LIMITS } from '../policy/index.ts';
import { lockProduct } from '../products/publish.ts';
import { accepted, type Result, refused, refusedAll, type UserError } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import { type Draft, withOpenDraft } from './queries.ts';
import { endShadowOf } from './shadow.ts';

const NO_APPROVAL = { approvedBy: null, approvedAt: null, approvedAgainst: null };

/** A draft may have faults, so that work in progress can be saved. It must only be storable. */
function checkSource(source: string): UserError[] {
  return checkText('source', source, { required: true, maxLength: POLICY_LIMITS.sourceLength });
}

function record(
  tx: Queryable,
  type: string,
  draft: Draft,
  caller: Caller,
  more?: Data,
): Promise<void> {
  const data = { draft: draft.id, product: draft.product, hash: draft.hash, ...more };
  return appendEvent(tx, { type, cause: causeOf(caller), data });
}

/** Stores the change to a draft, with its audit event. */
export async function changeDraft(
  tx: Queryable,
  draft: Draft,
  change: Partial<Draft>,
  { type, caller, data }: { type: string; caller: Caller; data?: Data },
): Promise<Result<Draft>> {
  const stored = { ...change, updatedAt: new Date() };
  await tx.update(policyDrafts).set(stored).where(eq(policyDrafts.id, draft.id));
  await record(tx, type, { ...draft, ...stored }, caller, data);
  return accepted({ ...draft, ...stored });
}

/** An open draft of the same changed text is given again, so a repeated push finds its approval. */
export async function createDraft(
  db: Queryable,
  { product, source }: { product: string; source: string },
  caller: Caller,
): Promise<Result<Draft>> {
  if (!isProductKey(product)) {
    return refused('INVALID', 'product', 'product must be a key in lower case, like car-loan.');
  }
  const faults = checkSource(source);
  if (faults.length > 0) return refusedAll(faults);
  const hash = digest('sha256', source);
  return db.transaction(async (tx) => {
    const live = await lockProduct(tx, product);
    const isSame = and(eq(policyDrafts.product, product), eq(policyDrafts.hash, hash));
    const [same] = await tx
      .select()
      .from(policyDrafts)
      .where(and(isSame, eq(policyDrafts.status, 'OPEN')));
    if (same && hash !== live?.hash) return accepted(same);
    const now = new Date();
    const draft: Draft = {
      id: newId(),
      product,
      source,
      hash,
      status: 'OPEN',
      authors: [caller.personId],
      basedOn: live?.id ?? null,
      ...NO_APPROVAL,
      publishedAs: null,
      createdAt: now,
      updatedAt: now,
    };
    await tx.insert(policyDrafts).values(draft);
    await record(tx, 'policy_draft.created', draft, caller, { basedOn: draft.basedOn });
    return accepted(draft);
  });
}

/** A changed text needs a new approval, and its writer can no longer give that. */
export async function updateDraft(
  db: Queryable,
  { source, ...which }: { id: string; hash: string; source: string },
  caller: Caller,
): Promise<Result<Draft>> {
  const faults = checkSource(source);
  if (faults.length > 0) return refusedAll(faults);
  return withOpenDraft(db, which, async (tx, draft) => {
    if (source === draft.source) return accepted(draft);
    const authors = [...new Set([...draft.authors, caller.personId])];
    const change = { source, hash: digest('sha256', source), authors, ...NO_APPROVAL };
    return changeDraft(tx, draft, change, { type: 'policy_draft.changed', caller });
  });
}

export function discardDraft(db: Queryable, id: string, caller: Caller): Promise<Result<Draft>> {
  return withOpenDraft(db, { id }, async (tx, draft) => {
    await endShadowOf(tx, draft.id, caller);
    return changeDraft(
      tx,
      draft,
      { status: 'DISCARDED' },
      { type: 'policy_draft.discarded', caller },
    );
  });
}
