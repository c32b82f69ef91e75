import { setTimeout as sleep } from 'node:timers/promises';
import { auditPending, type Queryable } from '@lendgraph/db';
import { lte, max } from 'drizzle-orm';
import { HeadKeeper, NO_HEAD, readHead } from '../audit/head.ts';
import { countWaiting, MAX_LEAVES_PER_READ, readLeaves } from '../audit/leaves.ts';
import { BrokenLog, consistencyProof, inclusionProofs } from '../audit/tree.ts';
import type { LogSource } from './log-source.ts';

const SEALER_LOOKS = 20;
const SEALER_PAUSE_MS = 50;

/** Gives a running server a second to seal what is committed by now. */
export async function waitForSealer(db: Queryable): Promise<void> {
  const [newest] = await db.select({ id: max(auditPending.id) }).from(auditPending);
  for (let look = 0; newest?.id && look < SEALER_LOOKS; look += 1) {
    if ((await db.$count(auditPending, lte(auditPending.id, newest.id))) === 0) return;
    await sleep(SEALER_PAUSE_MS);
  }
}

/** With the signing key, the head is checked as a server checks it. */
export function databaseLog(db: Queryable, seed: Buffer | null): LogSource {
  async function faultOf(keeper: HeadKeeper): Promise<string | null> {
    try {
      await keeper.check(db);
      return null;
    } catch (error) {
      if (error instanceof BrokenLog) return error.message;
      throw error;
    }
  }
  return {
    name: 'database',
    async state() {
      const head = await readHead(db);
      const fault = seed
        ? await faultOf(new HeadKeeper(seed))
        : head.note === null
          ? NO_HEAD
          : null;
      return { ...head, fault, waiting: await countWaiting(db) };
    },
    leaves: (after) => readLeaves(db, after, MAX_LEAVES_PER_READ),
    inclusionProof: async (index, size) => (await inclusionProofs(db, [index], size)).flat(),
    consistencyProof: (oldSize, size) => consistencyProof(db, oldSize, size),
  };
}
