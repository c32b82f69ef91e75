import { apiKeys, principals, ROLES } from '@lendgraph/db';
import { and, eq, isNull } from 'drizzle-orm';
import { addPerson, addService } from '../access/principals.ts';
import type { Principal, Role } from '../access/viewer.ts';
import { systemCause } from '../audit/events.ts';
import type { Services } from '../services.ts';

export interface DemoAccount {
  role: Role;
  email: string;
  password: string;
}

export const DEMO_ACCOUNTS: DemoAccount[] = ROLES.map((role) => ({
  role,
  email: `demo-${role.toLowerCase()}@example.com`,
  password: 'lendgraph-demo',
}));

export interface DemoKeys {
  partner: string;
  reviewer: string;
}

const KEY_NAME = 'Demo stream';
const STAND_IN = 'Demo stand-in reviewer';

/** Makes what is missing, and gives fresh keys for the stream, as the last ones are not known. */
export async function prepareDemoAccounts(services: Services): Promise<DemoKeys> {
  const cause = systemCause();
  return services.db.transaction(async (tx) => {
    const known = await tx.select().from(principals);
    const person = async (account: DemoAccount): Promise<Principal> =>
      known.find(({ email }) => email === account.email) ??
      addPerson(tx, { ...account, name: `Demo ${account.role.toLowerCase()}` }, cause);
    const people = new Map<Role, string>();
    for (const account of DEMO_ACCOUNTS) people.set(account.role, (await person(account)).id);
    const personId = people.get('ADMIN') ?? '';
    const standIn =
      known.find(({ name }) => name === STAND_IN) ??
      (await addService(tx, { name: STAND_IN, role: 'REVIEWER', personId }, cause));

    await tx
      .update(apiKeys)
      .set({ revokedAt: new Date() })
      .where(and(eq(apiKeys.name, KEY_NAME), isNull(apiKeys.revokedAt)));
    const keyFor = async (principalId = ''): Promise<string> =>
      (await services.apiKeys.issue(tx, { principalId, name: KEY_NAME }, cause)).secret;
    return { partner: await keyFor(people.get('PARTNER')), reviewer: await keyFor(standIn.id) };
  });
}
