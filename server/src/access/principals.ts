import { anyOf, principals, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import { isStorable } from '../support/text.ts';
import { storePassword } from './passwords.ts';
import type { Principal, Role } from './viewer.ts';

export interface NewPerson {
  name: string;
  email: string;
  role: Role;
  /** Null for someone who signs in through OIDC alone. */
  password: string | null;
}

export async function addPerson(
  tx: Queryable,
  { password, ...person }: NewPerson,
  cause: Cause,
): Promise<Principal> {
  const id = newId();
  const email = person.email.toLowerCase();
  const added = await add(tx, { ...person, email, id, kind: 'PERSON', personId: id }, cause);
  if (password !== null) await storePassword(tx, id, password);
  return added;
}

export function addService(
  tx: Queryable,
  service: Pick<Principal, 'name' | 'role' | 'personId'>,
  cause: Cause,
): Promise<Principal> {
  return add(tx, { ...service, id: newId(), kind: 'SERVICE' }, cause);
}

async function add(
  tx: Queryable,
  values: typeof principals.$inferInsert,
  cause: Cause,
): Promise<Principal> {
  const [added] = await tx.insert(principals).values(values).returning();
  if (!added) throw new Error('The principal was not stored');
  const data = { principal: added.id, kind: added.kind, role: added.role, person: added.personId };
  await appendEvent(tx, { type: 'principal.added', cause, data });
  return added;
}

export function principalsById(db: Queryable, ids: readonly string[]): Promise<Principal[]> {
  return db.select().from(principals).where(anyOf(principals.id, ids));
}

export async function personByEmail(db: Queryable, email: string): Promise<Principal | null> {
  if (!isStorable(email)) return null;
  const [person] = await db
    .select()
    .from(principals)
    .where(eq(principals.email, email.toLowerCase()));
  return person ?? null;
}
