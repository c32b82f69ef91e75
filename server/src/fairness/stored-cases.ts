import { applications, dataKeys, type Queryable } from '@lendgraph/db';
import { and, eq, type SQL } from 'drizzle-orm';
import { type Application, fieldsOfClass, storedFields } from '../applications/fields.ts';
import type { Vault } from '../keys/vault.ts';
import type { FieldValues } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import { newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { MonitoringValues } from './tally.ts';

/** A page is decrypted in one go, so a small one keeps other requests from waiting. */
const PAGE_SIZE = 100;

export interface CaseParts {
  db: Queryable;
  vault: Vault;
  catalog: Catalog;
}

export interface StoredCase {
  applicationId: string;
  outcome: Application['outcome'];
  /** Decision fields alone, so that no policy can read a private field by declaring it anew. */
  fields: FieldValues;
  /** What was a monitoring field when the application was made. Empty once it is erased. */
  monitoring: MonitoringValues;
}

/** The applications that match, newest first, a page at a time. */
export async function* storedCases(
  { db, vault, catalog }: CaseParts,
  condition: SQL | undefined,
): AsyncGenerator<StoredCase[]> {
  let after: TimePosition | null = null;
  do {
    const page = { limit: PAGE_SIZE, after, before: null, fromEnd: false };
    const { range, order } = newestFirst(applications, page);
    const rows = await db
      .select({ application: applications, wrapped: dataKeys.wrapped })
      .from(applications)
      .leftJoin(dataKeys, eq(dataKeys.id, applications.id))
      .where(and(condition, range))
      .orderBy(...order)
      .limit(PAGE_SIZE);
    const cases: StoredCase[] = [];
    for (const { application, wrapped } of rows) {
      const { id, outcome, fields, policyVersionId } = application;
      const { policy } = await catalog.version(policyVersionId);
      const stored = storedFields(application, vault.tryUnwrap(id, wrapped));
      const values = Object.entries(fieldsOfClass(policy, stored, ['monitoring']));
      const monitoring = Object.fromEntries(values.map(([name, value]) => [name, String(value)]));
      cases.push({ applicationId: id, outcome, fields, monitoring });
    }
    yield cases;
    const last: Application | undefined = rows[PAGE_SIZE - 1]?.application;
    after = last ? { time: last.createdAt, id: last.id } : null;
  } while (after);
}
