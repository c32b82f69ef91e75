import { anyOf, applicationLookups, applications, insertAll, type Queryable } from '@lendgraph/db';
import { eq, inArray, type SQL, sql } from 'drizzle-orm';
import type { Vault } from '../keys/vault.ts';
import type { FieldValues, Policy } from '../policy/index.ts';

export type Lookup = typeof applicationLookups.$inferSelect;

const ID_FIELD = 'applicantId';

const idHash = (vault: Vault, id: string): Buffer =>
  vault.lookupHash('applicant-id', id.trim().normalize());
const emailHash = (vault: Vault, email: string): Buffer =>
  vault.lookupHash('email', email.trim().normalize().toLowerCase());

/** The rows by which an application is found: its applicant id, and each identifying email. */
export function lookupsFor(
  vault: Vault,
  policy: Policy,
  applicationId: string,
  values: FieldValues,
): Lookup[] {
  return policy.fields.flatMap((field) => {
    const value = values[field.name];
    const hashOf = field.name === ID_FIELD ? idHash : field.type === 'email' ? emailHash : null;
    if (!hashOf || value === undefined || field.class === 'monitoring') return [];
    return { applicationId, hash: hashOf(vault, String(value)) };
  });
}

/** No statement for no rows. */
export function insertLookups(lookups: Lookup[]): SQL[] {
  if (lookups.length === 0) return [];
  return [sql`${insertAll(applicationLookups, lookups)} on conflict do nothing`];
}

export async function replaceLookups(
  tx: Queryable,
  applicationId: string,
  lookups: Lookup[],
): Promise<void> {
  await tx.delete(applicationLookups).where(eq(applicationLookups.applicationId, applicationId));
  for (const insert of insertLookups(lookups)) await tx.execute(insert);
}

/** What to look for, not knowing whether the text is an id or an email. */
export function searchHashes(vault: Vault, text: string): Buffer[] {
  return [idHash(vault, text), emailHash(vault, text)];
}

export function foundBy(db: Queryable, hashes: Buffer[]): SQL {
  const { applicationId, hash } = applicationLookups;
  const ids = db.select({ applicationId }).from(applicationLookups).where(anyOf(hash, hashes));
  return inArray(applications.id, ids);
}
