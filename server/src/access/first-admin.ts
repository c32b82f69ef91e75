import { principals, type Queryable } from '@lendgraph/db';
import { systemCause } from '../audit/events.ts';
import type { ApiKeys } from './api-keys.ts';
import { generatePassword } from './passwords.ts';
import { addPerson } from './principals.ts';

export interface Credentials {
  email: string;
  password: string;
  apiKey: string;
}

export const DEFAULT_ADMIN = { name: 'Administrator', email: 'admin@example.com' };

/** Returns the credentials if this call made the administrator. Call it under the start lock. */
export async function ensureFirstAdmin(
  db: Queryable,
  apiKeys: ApiKeys,
  given: Partial<Credentials>,
): Promise<Credentials | null> {
  const [anyone] = await db.select({ id: principals.id }).from(principals).limit(1);
  if (anyone) return null;
  const email = given.email ?? DEFAULT_ADMIN.email;
  const password = given.password ?? generatePassword();
  const cause = systemCause();
  return db.transaction(async (tx) => {
    const admin = await addPerson(tx, { ...DEFAULT_ADMIN, email, password, role: 'ADMIN' }, cause);
    const key = { principalId: admin.id, name: 'First administrator key' };
    const { secret } = await apiKeys.issue(tx, key, cause, given.apiKey);
    return { email, password, apiKey: secret };
  });
}
