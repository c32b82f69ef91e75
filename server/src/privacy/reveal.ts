import type { Queryable } from '@lendgraph/db';
import { type Caller, causeOf } from '../access/viewer.ts';
import { type Application, fieldsOfClass, storedFields } from '../applications/fields.ts';
import { appendEvent } from '../audit/append.ts';
import type { Vault } from '../keys/vault.ts';
import type { FieldValues } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';

/** Gives staff an application's identifying fields, once the log has recorded that they looked. */
export async function revealIdentity(
  { db, vault, catalog }: { db: Queryable; vault: Vault; catalog: Catalog },
  application: Application,
  caller: Caller,
): Promise<FieldValues> {
  const { policy } = await catalog.version(application.policyVersionId);
  const [key] = await vault.loadDataKeys(db, [application.id]);
  const fields = fieldsOfClass(policy, storedFields(application, key ?? null), ['identifying']);
  await appendEvent(db, {
    type: 'application.revealed',
    cause: causeOf(caller),
    applicationId: application.id,
    data: { fields: Object.keys(fields) },
  });
  return fields;
}
