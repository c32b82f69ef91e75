import { applications, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { type Caller, causeOf } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import { lockApplication } from '../applications/queries.ts';
import { appendEvent } from '../audit/append.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkComment } from '../support/text.ts';

export const HOLD_PLACED = 'legal_hold.placed';

/** Places or releases the hold that keeps an application from erasure. */
export async function setLegalHold(
  { db, vault }: { db: Queryable; vault: Vault },
  id: string,
  { isHeld, comment }: { isHeld: boolean; comment: string },
  caller: Caller,
): Promise<Result<Application>> {
  const faults = checkComment(comment, true);
  if (faults.length > 0) return refusedAll(faults);
  return db.transaction(async (tx) => {
    const { application } = await lockApplication(tx, id);
    const [key] = await vault.loadDataKeys(tx, [id]);
    if (!key) return refused('CONFLICT', null, 'The application has been erased.');
    if (isHeld === (application.legalHoldSince !== null)) {
      return refused('CONFLICT', null, `It is ${isHeld ? 'already' : 'not'} under a legal hold.`);
    }
    const at = new Date();
    const legalHoldSince = isHeld ? at : null;
    await tx.update(applications).set({ legalHoldSince }).where(eq(applications.id, id));
    await appendEvent(tx, {
      type: isHeld ? HOLD_PLACED : 'legal_hold.released',
      cause: causeOf(caller),
      at,
      applicationId: id,
      private: { key, data: { comment: comment.trim() } },
    });
    return accepted({ ...application, legalHoldSince });
  });
}
