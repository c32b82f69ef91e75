import { passwordAttempts, type Queryable } from '@lendgraph/db';
import { eq, lt, sql } from 'drizzle-orm';
import type { Vault } from '../keys/vault.ts';

const WINDOW_SECONDS = 300;

export type Throttled<Value> = { value: Value | null } | { retryAfterSeconds: number };

/**
 * Limits wrong passwords, across all servers. The limit for an email from everywhere is the wide
 * one, so that one stranger cannot lock its owner out.
 */
export async function throttle<Value>(
  { db, vault }: { db: Queryable; vault: Vault },
  { email, address }: { email: string; address: string },
  attempt: () => Promise<Value | null>,
): Promise<Throttled<Value>> {
  const limits: [string, number][] = [
    [`pair ${address} ${email}`, 8],
    [`address ${address}`, 60],
    [`email ${email}`, 60],
  ];
  await db.delete(passwordAttempts).where(lt(passwordAttempts.resetsAt, sql`now()`));
  // Counted before the attempt, so that a burst cannot get in ahead of its own failures.
  const counted: Buffer[] = [];
  for (const [name, limit] of limits) {
    const subject = vault.lookupHash('password-attempt', name);
    const { count, secondsLeft } = await countAttempt(db, subject);
    if (count > limit) return { retryAfterSeconds: Math.max(1, secondsLeft) };
    counted.push(subject);
  }
  const value = await attempt();
  if (value === null) return { value };
  for (const subject of counted) {
    await db
      .update(passwordAttempts)
      .set({ count: sql`${passwordAttempts.count} - 1` })
      .where(eq(passwordAttempts.subject, subject));
  }
  return { value };
}

/** For everyone: the counts are stored by hash, so one person's cannot be picked out. */
export async function clearThrottle(db: Queryable): Promise<void> {
  await db.delete(passwordAttempts);
}

export function tooManyAttempts(retryAfterSeconds: number): string {
  return `Too many attempts. Try again in ${Math.ceil(retryAfterSeconds / 60)} min.`;
}

async function countAttempt(
  db: Queryable,
  subject: Buffer,
): Promise<{ count: number; secondsLeft: number }> {
  const { count, resetsAt } = passwordAttempts;
  const [row] = await db
    .insert(passwordAttempts)
    .values({ subject, count: 1, resetsAt: sql`now() + make_interval(secs => ${WINDOW_SECONDS})` })
    .onConflictDoUpdate({ target: passwordAttempts.subject, set: { count: sql`${count} + 1` } })
    .returning({
      count,
      secondsLeft: sql`ceil(extract(epoch from ${resetsAt} - now()))`.mapWith(Number),
    });
  if (!row) throw new Error('The attempt was not counted');
  return row;
}
