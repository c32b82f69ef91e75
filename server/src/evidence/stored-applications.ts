import { applications, policyVersions, type Queryable } from '@lendgraph/db';
import { asc, eq, gt } from 'drizzle-orm';
import { type ApplicationRecord, recordsOf } from '../applications/events.ts';
import type { Application } from '../applications/fields.ts';
import { compilePolicy, type Policy, PolicyError } from '../policy/index.ts';
import { readAhead } from './log-source.ts';

const PAGE_SIZE = 100;

export interface StoredApplication {
  row: Application;
  /** Null if it has no events, or one that cannot be read. */
  record: ApplicationRecord | null;
  version: { productId: string; policy: Policy | null } | null;
}

/** Null for text that does not compile. */
export function tryCompile(source: string): Policy | null {
  try {
    return compilePolicy(source);
  } catch (error) {
    if (error instanceof PolicyError) return null;
    throw error;
  }
}

/** Every application, or one, with its events. Damage to one does not keep the rest from view. */
export function storedApplications(
  db: Queryable,
  onlyId?: string,
): AsyncGenerator<StoredApplication[]> {
  const versions = new Map<string, StoredApplication['version']>();
  async function read(after: string | null): Promise<StoredApplication[]> {
    if (onlyId && after) return [];
    const later = after === null ? undefined : gt(applications.id, after);
    const rows = await db
      .select()
      .from(applications)
      .where(onlyId ? eq(applications.id, onlyId) : later)
      .orderBy(asc(applications.id))
      .limit(PAGE_SIZE);
    for (const { policyVersionId: id } of rows) {
      if (versions.has(id)) continue;
      const [it] = await db.select().from(policyVersions).where(eq(policyVersions.id, id));
      versions.set(id, it ? { productId: it.productId, policy: tryCompile(it.source) } : null);
    }
    const records = await readableRecords(
      db,
      rows.map(({ id }) => id),
    );
    return rows.map((row) => ({
      row,
      record: records.get(row.id) ?? null,
      version: versions.get(row.policyVersionId) ?? null,
    }));
  }
  return readAhead(null, read, ({ row }) => row.id);
}

async function readableRecords(db: Queryable, ids: string[]): ReturnType<typeof recordsOf> {
  try {
    return await recordsOf(db, ids);
  } catch (error) {
    // These two come from an event that is not JSON, or not of an event's shape.
    if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
    if (ids.length === 1) return new Map();
    const singles = await Promise.all(ids.map((id) => readableRecords(db, [id])));
    return new Map(singles.flatMap((records) => [...records]));
  }
}
