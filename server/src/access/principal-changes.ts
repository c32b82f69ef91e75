import { apiKeys, principals, type Queryable } from '@lendgraph/db';
import { and, eq, ne, sql } from 'drizzle-orm';
import { appendEvent } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import { revokeKeys } from './api-keys.ts';
import { endSessions, generatePassword, storePassword } from './passwords.ts';
import { answeredForBy, heldBy } from './queries.ts';
import type { Principal, Role } from './viewer.ts';

// Each change with all that follows from it. Call them under the access lock.
// One that would change nothing records nothing.

export async function disable(tx: Queryable, who: Principal, cause: Cause): Promise<Principal> {
  if (who.disabledAt) return who;
  const disabled = await update(tx, who, { disabledAt: new Date() });
  const data = { principal: who.id, endedSessions: await endSessions(tx, who.id) };
  await appendEvent(tx, { type: 'principal.disabled', cause, data });
  await revokeKeys(tx, eq(apiKeys.principalId, who.id), 'principal_disabled', cause);
  await revokeStaffKeysMadeBy(tx, who, cause);
  return disabled;
}

export async function enable(tx: Queryable, who: Principal, cause: Cause): Promise<Principal> {
  if (!who.disabledAt) return who;
  // A sign-in that raced with the disabling may have left one.
  await endSessions(tx, who.id);
  await appendEvent(tx, { type: 'principal.enabled', cause, data: { principal: who.id } });
  return update(tx, who, { disabledAt: null });
}

export async function setRole(
  tx: Queryable,
  person: Principal,
  role: Role,
  cause: Cause,
): Promise<Principal> {
  if (person.role === role) return person;
  const data = { principal: person.id, from: person.role, to: role };
  await appendEvent(tx, { type: 'principal.role_changed', cause, data });
  if (person.role === 'ADMIN') await revokeStaffKeysMadeBy(tx, person, cause);
  return update(tx, person, { role });
}

/** Returns the new password. */
export async function replacePassword(
  tx: Queryable,
  { id }: Principal,
  cause: Cause,
): Promise<string> {
  const password = generatePassword();
  await storePassword(tx, id, password);
  const data = { principal: id, endedSessions: await endSessions(tx, id) };
  await appendEvent(tx, { type: 'password.reset', cause, data });
  return password;
}

/**
 * They have seen these secrets, which would give back what they have just lost. Partners' keys
 * stay, so that no lending stops because an administrator leaves.
 */
async function revokeStaffKeysMadeBy(tx: Queryable, who: Principal, cause: Cause): Promise<void> {
  const isStaffService = and(eq(principals.kind, 'SERVICE'), ne(principals.role, 'PARTNER'));
  const which = sql`${answeredForBy(tx, who.id)} and ${heldBy(tx, isStaffService)}`;
  await revokeKeys(tx, which, 'maker_left', cause);
}

async function update(
  tx: Queryable,
  who: Principal,
  values: Partial<Pick<Principal, 'role' | 'disabledAt'>>,
): Promise<Principal> {
  const changes = { ...values, updatedAt: new Date() };
  await tx.update(principals).set(changes).where(eq(principals.id, who.id));
  return { ...who, ...changes };
}
