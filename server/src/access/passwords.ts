import { randomBytes } from 'node:crypto';
import { accounts, anyOf, type Queryable, sessions } from '@lendgraph/db';
import { hashPassword } from 'better-auth/crypto';
import { and, eq, ne, type SQL } from 'drizzle-orm';
import { v7 as newId } from 'uuid';

/** better-auth's name for the account that holds a password. */
const PROVIDER = 'credential';

function passwordsOf(personIds: readonly string[]): SQL | undefined {
  return and(anyOf(accounts.userId, personIds), eq(accounts.providerId, PROVIDER));
}

export function generatePassword(): string {
  return randomBytes(15).toString('base64url');
}

export async function storePassword(tx: Queryable, personId: string, text: string): Promise<void> {
  const password = await hashPassword(text);
  const updated = await tx
    .update(accounts)
    .set({ password, updatedAt: new Date() })
    .where(passwordsOf([personId]))
    .returning({ id: accounts.id });
  if (updated.length > 0) return;
  await tx
    .insert(accounts)
    .values({ id: newId(), userId: personId, accountId: personId, providerId: PROVIDER, password });
}

/** Waits for a change of the password that is under way. */
export async function passwordHashOf(db: Queryable, personId: string): Promise<string | null> {
  const [account] = await db
    .select({ password: accounts.password })
    .from(accounts)
    .where(passwordsOf([personId]))
    .for('share');
  return account?.password ?? null;
}

export async function havePasswords(db: Queryable, personIds: string[]): Promise<boolean[]> {
  const rows = await db
    .select({ id: accounts.userId })
    .from(accounts)
    .where(passwordsOf(personIds));
  const found = new Set(rows.map(({ id }) => id));
  return personIds.map((id) => found.has(id));
}

/** Returns the ids of the sessions that it ended. */
export async function endSessions(
  tx: Queryable,
  personId: string,
  except: string | null = null,
): Promise<string[]> {
  const ended = await tx
    .delete(sessions)
    .where(and(eq(sessions.userId, personId), except ? ne(sessions.id, except) : undefined))
    .returning({ id: sessions.id });
  return ended.map(({ id }) => id);
}
