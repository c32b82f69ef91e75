import { anyOf, applications, dataKeys, type Queryable } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import type { Vault } from '../keys/vault.ts';
import type { FieldValues } from '../policy/index.ts';
import { Batcher } from '../support/batcher.ts';
import { storedFields } from './fields.ts';

/** How a node reaches the fields that stay out of the graph's state. */
export class Applicants {
  readonly #reads: Batcher<string, FieldValues | null>;
  readonly #arriving = new Map<string, FieldValues>();

  constructor(db: Queryable, vault: Vault) {
    this.#reads = new Batcher(async (ids) => {
      const rows = await db
        .select({ application: applications, wrapped: dataKeys.wrapped })
        .from(applications)
        .innerJoin(dataKeys, eq(dataKeys.id, applications.id))
        .where(anyOf(applications.id, ids));
      return ids.map((id) => {
        const row = rows.find(({ application }) => application.id === id);
        const key = row && vault.tryUnwrap(id, row.wrapped);
        return row && key ? storedFields(row.application, key) : null;
      });
    });
  }

  /** Every field as it now stands. It throws, so that a lost name is never taken for no name. */
  async fieldsOf(applicationId: string): Promise<FieldValues> {
    const fields = this.#arriving.get(applicationId) ?? (await this.#reads.add(applicationId));
    if (!fields) throw new Error("The application's fields cannot be read");
    return fields;
  }

  /** For a first segment that runs before its application is stored. */
  async whileArriving<Value>(
    applicationId: string,
    fields: FieldValues,
    work: () => Promise<Value>,
  ): Promise<Value> {
    this.#arriving.set(applicationId, fields);
    try {
      return await work();
    } finally {
      this.#arriving.delete(applicationId);
    }
  }
}
