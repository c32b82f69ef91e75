import { applications, dataKeys, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { type Caller, causeOf } from '../access/viewer.ts';
import type { Application } from '../applications/fields.ts';
import { replaceLookups } from '../applications/lookup.ts';
import { lockApplication } from '../applications/queries.ts';
import { appendEvent } from '../audit/append.ts';
import { deleteDocuments } from '../documents/store.ts';
import type { Run } from '../engine/workflow.ts';
import { hasEnded } from '../runs/queries.ts';
import { accepted, type Result, refused } from '../support/errors.ts';

/** Counted from the end of the latest run. Null while that run is open. */
export function retainedUntil(latest: Run, retentionMonths: number): Date | null {
  if (!hasEnded(latest)) return null;
  const until = new Date(latest.updatedAt);
  // A day that the month lacks spills into the next, which errs towards keeping.
  until.setUTCMonth(until.getUTCMonth() + retentionMonths);
  return until;
}

/** Why the application cannot be erased now, or null if it can. */
export function obstacleToErasure(
  { legalHoldSince }: Application,
  latest: Run,
  retentionMonths: number,
): string | null {
  const until = retainedUntil(latest, retentionMonths);
  const obstacles = [
    legalHoldSince && `It has been under a legal hold since ${day(legalHoldSince)}.`,
    !until && `Its run has not ended, and it must then be kept for ${retentionMonths} months.`,
    until && until > new Date() && `It must be kept until ${day(until)}.`,
  ].filter(Boolean);
  return obstacles.length > 0 ? `The application cannot be erased. ${obstacles.join(' ')}` : null;
}

function day(time: Date): string {
  return time.toISOString().slice(0, 10);
}

/** Destroys the application's keys, and all that could find it. A second time changes nothing. */
export function erase(
  db: Queryable,
  id: string,
  retentionMonths: number,
  caller: Caller,
): Promise<Result<Application>> {
  return db.transaction(async (tx) => {
    const { application, latest } = await lockApplication(tx, id);
    if (application.erasedAt) return accepted(application);
    const obstacle = obstacleToErasure(application, latest, retentionMonths);
    if (obstacle) return refused('NOT_ALLOWED', null, obstacle);
    // Submitters put names and ids into their own references, so those go too.
    const erased = {
      erasedAt: new Date(),
      externalId: null,
      idempotencyHash: null,
      bodyHash: null,
    };
    await tx.update(applications).set(erased).where(eq(applications.id, id));
    await tx.update(dataKeys).set({ wrapped: null }).where(eq(dataKeys.id, id));
    await replaceLookups(tx, id, []);
    await deleteDocuments(tx, id);
    await appendEvent(tx, {
      type: 'application.erased',
      cause: causeOf(caller),
      at: erased.erasedAt,
      applicationId: id,
      data: { retentionMonths },
    });
    return accepted({ ...application, ...erased });
  });
}
