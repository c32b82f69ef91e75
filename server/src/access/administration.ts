import { principals, type Queryable } from '@lendgraph/db';
import { and, eq, isNull, ne, sql } from 'drizzle-orm';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkText } from '../support/text.ts';
import { type Change, changeAccess } from './change.ts';
import { isEmail } from './email.ts';
import { generatePassword } from './passwords.ts';
import { disable, enable, replacePassword, setRole } from './principal-changes.ts';
import { addPerson, addService, personByEmail, principalsById } from './principals.ts';
import type { Caller, Principal, Role } from './viewer.ts';

export interface PersonWithPassword {
  person: Principal;
  password: string | null;
}

const NO_SUCH_PERSON = refused('NOT_FOUND', null, 'There is no person with this id.');
const LAST_ADMIN = refused(
  'NOT_ALLOWED',
  null,
  'This is the last administrator who can sign in. Make someone else an administrator first.',
);
const OUTLIVES_KEY = refused(
  'NOT_ALLOWED',
  null,
  'A key that expires cannot be given a password, which would outlive it. Sign in to do this.',
);

export async function admitPerson(
  db: Queryable,
  input: { name: string; email: string; role: Role; withPassword?: boolean | null },
  caller: Caller,
): Promise<Result<PersonWithPassword>> {
  const [name, email] = [input.name.trim(), input.email.trim()];
  const faults = checkText('name', name, { required: true });
  if (!isEmail(email)) {
    faults.push(...refused('INVALID', 'email', 'email must look like ada@example.com.').userErrors);
  }
  if (faults.length > 0) return refusedAll(faults);
  const password = input.withPassword === false ? null : generatePassword();
  return changeAccess(db, caller, async ({ tx, cause, keyExpiresAt }) => {
    if (password && keyExpiresAt) return OUTLIVES_KEY;
    const known = await personByEmail(tx, email);
    if (known) {
      const advice = known.disabledAt ? ' They are disabled: enable them instead.' : '';
      return refused('CONFLICT', 'email', `${known.name} has this email already.${advice}`);
    }
    const person = await addPerson(tx, { name, email, role: input.role, password }, cause);
    return accepted({ person, password });
  });
}

export async function admitPartner(
  db: Queryable,
  input: { name: string },
  caller: Caller,
): Promise<Result<Principal>> {
  const name = input.name.trim();
  const faults = checkText('name', name, { required: true });
  if (faults.length > 0) return refusedAll(faults);
  const isNamesake = and(
    eq(principals.kind, 'SERVICE'),
    eq(principals.role, 'PARTNER'),
    sql`lower(${principals.name}) = lower(${name})`,
  );
  return changeAccess(db, caller, async ({ tx, cause }) => {
    if ((await tx.$count(principals, isNamesake)) > 0) {
      return refused('CONFLICT', 'name', 'There is a partner of this name already.');
    }
    const partner = { name, role: 'PARTNER', personId: caller.personId } as const;
    return accepted(await addService(tx, partner, cause));
  });
}

export function setEnabled(
  db: Queryable,
  { id, enabled }: { id: string; enabled: boolean },
  caller: Caller,
): Promise<Result<Principal>> {
  return changeAccess(db, caller, async ({ tx, cause }) => {
    const [who] = await principalsById(tx, [id]);
    if (!who) return refused('NOT_FOUND', null, 'There is no person or service with this id.');
    if (enabled) return accepted(await enable(tx, who, cause));
    return (await isLastAdmin(tx, who)) ? LAST_ADMIN : accepted(await disable(tx, who, cause));
  });
}

export function changeRole(
  db: Queryable,
  { id, role }: { id: string; role: Role },
  caller: Caller,
): Promise<Result<Principal>> {
  return changePerson(db, id, caller, async ({ tx, cause }, person) => {
    if (role !== 'ADMIN' && (await isLastAdmin(tx, person))) return LAST_ADMIN;
    return accepted(await setRole(tx, person, role, cause));
  });
}

export function resetPassword(
  db: Queryable,
  id: string,
  caller: Caller,
): Promise<Result<PersonWithPassword>> {
  return changePerson(db, id, caller, async ({ tx, cause, keyExpiresAt }, person) => {
    // Or a borrowed session or key would be enough to take the account for good.
    if (person.id === caller.personId) {
      return refused('NOT_ALLOWED', null, 'To change your own password, give the current one.');
    }
    if (keyExpiresAt) return OUTLIVES_KEY;
    return accepted({ person, password: await replacePassword(tx, person, cause) });
  });
}

function changePerson<Value>(
  db: Queryable,
  id: string,
  caller: Caller,
  work: (change: Change, person: Principal) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  return changeAccess(db, caller, async (change) => {
    const [person] = await principalsById(change.tx, [id]);
    return person?.kind === 'PERSON' ? work(change, person) : NO_SUCH_PERSON;
  });
}

async function isLastAdmin(tx: Queryable, who: Principal): Promise<boolean> {
  if (who.kind !== 'PERSON' || who.role !== 'ADMIN' || who.disabledAt) return false;
  const isAnother = and(
    eq(principals.kind, 'PERSON'),
    eq(principals.role, 'ADMIN'),
    isNull(principals.disabledAt),
    ne(principals.id, who.id),
  );
  return (await tx.$count(principals, isAnother)) === 0;
}
