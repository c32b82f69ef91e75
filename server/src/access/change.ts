import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { Cause } from '../audit/events.ts';
import { type Result, refused } from '../support/errors.ts';
import { credentialOf, standingsOf } from './credentials.ts';
import { type Caller, causeOf } from './viewer.ts';

export interface Change {
  tx: Queryable;
  caller: Caller;
  cause: Cause;
  /** When the caller's own key expires. Nothing that it makes may last longer. */
  keyExpiresAt: Date | null;
}

/** Changes to access are rare, so they take turns, and each sees all that came before it. */
export function withAccessLock<Value>(
  db: Queryable,
  work: (tx: Queryable) => Promise<Value>,
): Promise<Value> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('lendgraph access'))`);
    return work(tx);
  });
}

/**
 * Checks the caller again under the lock, so that a request in flight cannot leave a new key
 * behind the revocation of its own. A refusal commits too: `work` refuses before it writes.
 */
export function changeAccess<Value>(
  db: Queryable,
  caller: Caller,
  work: (change: Change) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  return withAccessLock(db, async (tx) => {
    const standing = (await standingsOf(tx, [caller])).get(credentialOf(caller));
    if (standing?.role !== caller.principal.role) {
      return refused('NOT_ALLOWED', null, 'Your own access changed during this request.');
    }
    return work({ tx, caller, cause: causeOf(caller), keyExpiresAt: standing.keyExpiresAt });
  });
}
