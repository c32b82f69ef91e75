import { principals, type Queryable } from '@lendgraph/db';
import { and, asc, eq, sql } from 'drizzle-orm';
import { appendEvent } from '../audit/append.ts';
import { systemCause } from '../audit/events.ts';
import { withAccessLock } from './change.ts';
import { DEFAULT_ADMIN } from './first-admin.ts';
import { enable, replacePassword, setRole } from './principal-changes.ts';
import { addPerson, personByEmail } from './principals.ts';
import { clearThrottle } from './throttle.ts';
import type { Principal } from './viewer.ts';

export interface Recovery {
  email: string;
  password: string;
  created: boolean;
  enabled: boolean;
  promoted: boolean;
}

/** Leaves this email, or else the first administrator's, able to sign in as an administrator. */
export function recoverAdmin(db: Queryable, given: string | undefined): Promise<Recovery> {
  const cause = systemCause();
  return withAccessLock(db, async (tx) => {
    const email = (given ?? (await firstAdmin(tx))?.email ?? DEFAULT_ADMIN.email).toLowerCase();
    const known = await personByEmail(tx, email);
    const person =
      known ??
      (await addPerson(tx, { ...DEFAULT_ADMIN, email, role: 'ADMIN', password: null }, cause));
    const changes = {
      created: !known,
      enabled: person.disabledAt !== null,
      promoted: person.role !== 'ADMIN',
    };
    await enable(tx, person, cause);
    await setRole(tx, person, 'ADMIN', cause);
    const password = await replacePassword(tx, person, cause);
    await clearThrottle(tx);
    const data = { principal: person.id, ...changes };
    await appendEvent(tx, { type: 'admin.recovered', cause, data });
    return { email, password, ...changes };
  });
}

/** An enabled one comes first, so that nobody who has left is let back in by default. */
async function firstAdmin(tx: Queryable): Promise<Principal | undefined> {
  const [first] = await tx
    .select()
    .from(principals)
    .where(and(eq(principals.kind, 'PERSON'), eq(principals.role, 'ADMIN')))
    .orderBy(sql`${principals.disabledAt} is not null`, asc(principals.createdAt))
    .limit(1);
  return first;
}
