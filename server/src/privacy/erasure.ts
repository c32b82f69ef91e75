import { applications, dataKeys, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { type Caller, causeOf } from '../access/viewer.ts';
import { recordsOf } from '../applications/events.ts';
import type { Application } from '../applications/fields.ts';
import { replaceLookups } from '../applications/lookup.ts';
import { lockApplication } from '../applications/queries.ts';
import { appendEvent } from '../audit/append.ts';
import { deleteDocuments } from '../documents/store.ts';
import { endRunsOn } from '../runs/erasure.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { obstacleToErasure } from './retention.ts';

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
    const events = (await recordsOf(tx, [id])).get(id)?.events ?? [];
    const obstacle = obstacleToErasure(application, { latest, events, months: retentionMonths });
    if (obstacle) return refused('NOT_ALLOWED', null, obstacle);
    await endRunsOn(tx, id, causeOf(caller));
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
