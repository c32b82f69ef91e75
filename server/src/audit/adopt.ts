import type { Queryable } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import { OperatorError } from '../support/errors.ts';
import { appendEvent } from './append.ts';
import { systemCause } from './events.ts';
import { HeadKeeper, newOrigin, readHead, type SignedHead, storeHead } from './head.ts';
import { SEAL_LOCK } from './seal.ts';
import { BrokenLog, readRoots } from './tree.ts';

/**
 * Signs a broken log as it stands, so that sealing can go on. It does so under a new name: the
 * key never signs two histories as one log, and whoever saved the old name's key finds out.
 */
export function adoptLog(db: Queryable, seed: Buffer): Promise<SignedHead> {
  const keeper = new HeadKeeper(seed);
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${SEAL_LOCK}))`);
    const fault = await keeper.check(tx).catch((error: unknown) => {
      if (error instanceof BrokenLog) return error;
      throw error;
    });
    if (!(fault instanceof BrokenLog)) {
      throw new OperatorError('The log matches its signed head, so there is nothing to adopt.');
    }
    const { size, note } = await readHead(tx);
    const whole = { from: 0, to: size };
    const head = keeper.sign(newOrigin(), { size, root: (await readRoots(tx, [whole]))(whole) });
    await tx.execute(storeHead(head));
    await appendEvent(tx, {
      type: 'log.adopted',
      cause: systemCause(),
      data: { origin: head.origin, size, fault: fault.message, previousHead: note },
    });
    return head;
  });
}
