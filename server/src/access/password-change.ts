import type { Queryable } from '@lendgraph/db';
import { verifyPassword } from 'better-auth/crypto';
import { appendEvent } from '../audit/append.ts';
import type { Vault } from '../keys/vault.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { changeAccess } from './change.ts';
import { endSessions, passwordHashOf, storePassword } from './passwords.ts';
import { throttle, tooManyAttempts } from './throttle.ts';
import { type Caller, causeOf, type Principal } from './viewer.ts';

export const PASSWORD_LENGTH = { min: 12, max: 128 };

export async function changePassword(
  parts: { db: Queryable; vault: Vault },
  { currentPassword, newPassword }: { currentPassword: string; newPassword: string },
  caller: Caller,
): Promise<Result<Principal>> {
  const { db } = parts;
  const { id, email } = caller.principal;
  const hash = await passwordHashOf(db, id);
  if (!email || !hash) return refused('NOT_ALLOWED', null, 'You have no password to change.');
  const { min, max } = PASSWORD_LENGTH;
  if (newPassword.length < min || newPassword.length > max) {
    return refused('INVALID', 'newPassword', `A password has ${min} to ${max} characters.`);
  }
  if (newPassword === currentPassword) {
    return refused('INVALID', 'newPassword', 'The new password is the same as the current one.');
  }

  // Counted by person, not by address: a stolen session gains nothing by moving about.
  const checked = await throttle(parts, { email, address: `person ${id}` }, async () => {
    if (currentPassword.length > max) return null;
    return (await verifyPassword({ hash, password: currentPassword })) || null;
  });
  if ('retryAfterSeconds' in checked) {
    return refused('NOT_ALLOWED', null, tooManyAttempts(checked.retryAfterSeconds));
  }
  if (!checked.value) {
    const data = { principal: id };
    await appendEvent(db, { type: 'password.change_refused', cause: causeOf(caller), data });
    return refused('INVALID', 'currentPassword', 'This is not your current password.');
  }

  return changeAccess(db, caller, async ({ tx, cause }) => {
    if ((await passwordHashOf(tx, id)) !== hash) {
      return refused('CONFLICT', null, 'Your password was changed during this request.');
    }
    await storePassword(tx, id, newPassword);
    const data = { principal: id, endedSessions: await endSessions(tx, id, caller.sessionId) };
    await appendEvent(tx, { type: 'password.changed', cause, data });
    return accepted(caller.principal);
  });
}
