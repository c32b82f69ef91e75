import { anyOf, applications, products, type Queryable, runs } from '@lendgraph/db';
import { and, eq, exists, inArray, type SQL, sql } from 'drizzle-orm';
import type { Run } from '../engine/workflow.ts';
import { countRows } from '../support/count.ts';
import { refused } from '../support/errors.ts';
import {
  createdWithin,
  newestFirst,
  type Period,
  type TimePosition,
} from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { isStorable } from '../support/text.ts';
import { UNDERWRITING_NAMES } from '../workflows/underwriting/kinds.ts';
import type { Application } from './fields.ts';
import { foundBy } from './lookup.ts';

export const NO_SUCH_APPLICATION = refused(
  'NOT_FOUND',
  null,
  'There is no application with this id.',
);

export interface ApplicationFilter extends Period {
  ownerId: string | null;
  product?: string | null;
  status?: Run['status'][] | null;
  outcome?: Application['outcome'];
  externalId?: string | null;
  /** From `searchHashes`. */
  lookups?: Buffer[] | null;
}

/** The conditions on the application itself, which a list of runs can be filtered by too. */
export function describedBy(
  db: Queryable,
  { product, outcome, externalId }: Pick<ApplicationFilter, 'product' | 'outcome' | 'externalId'>,
): SQL | undefined {
  if (!isStorable(product ?? '') || !isStorable(externalId ?? '')) return sql`false`;
  const productId = (key: string) =>
    db.select({ id: products.id }).from(products).where(eq(products.key, key));
  return and(
    typeof product === 'string' ? eq(applications.productId, productId(product)) : undefined,
    outcome ? eq(applications.outcome, outcome) : undefined,
    typeof externalId === 'string' ? eq(applications.externalId, externalId) : undefined,
  );
}

function toCondition(db: Queryable, filter: ApplicationFilter): SQL | undefined {
  const { ownerId, status } = filter;
  const runIn = (statuses: Run['status'][]) =>
    db
      .select({ id: runs.id })
      .from(runs)
      .where(and(eq(runs.id, applications.runId), inArray(runs.status, statuses)));
  return and(
    ownerId ? eq(applications.ownerId, ownerId) : undefined,
    status ? exists(runIn(status)) : undefined,
    describedBy(db, filter),
    filter.lookups ? foundBy(db, filter.lookups) : undefined,
    createdWithin(applications, filter),
  );
}

export function listApplications(
  db: Queryable,
  filter: ApplicationFilter,
  page: PageRequest<TimePosition>,
): Promise<Application[]> {
  const { range, order } = newestFirst(applications, page);
  return db
    .select()
    .from(applications)
    .where(and(toCondition(db, filter), range))
    .orderBy(...order)
    .limit(page.limit);
}

export function countApplications(
  db: Queryable,
  filter: ApplicationFilter,
  upTo: number | null,
): Promise<number> {
  const { status, ...others } = filter;
  const rows = db.select({ one: sql`1` });
  if (!status || status.includes('COMPLETED') || status.includes('CANCELLED')) {
    return countRows(db, rows.from(applications).where(toCondition(db, filter)), upTo);
  }
  // A run that has not ended is its application's latest, and such runs have an index of their own.
  // Postgres drops a left join on which no condition rests.
  const isOpen = and(inArray(runs.status, status), inArray(runs.workflow, [...UNDERWRITING_NAMES]));
  const open = rows
    .from(runs)
    .leftJoin(applications, eq(applications.id, runs.applicationId))
    .where(and(isOpen, toCondition(db, others)));
  return countRows(db, open, upTo);
}

export function applicationsById(db: Queryable, ids: readonly string[]): Promise<Application[]> {
  return db.select().from(applications).where(anyOf(applications.id, ids));
}

/** An application and its latest run. A contest, a legal hold and an erasure take turns on it. */
export async function lockApplication(
  tx: Queryable,
  id: string,
): Promise<{ application: Application; latest: Run }> {
  const isThis = eq(applications.id, id);
  const [application] = await tx.select().from(applications).where(isThis).for('no key update');
  const [latest] = await tx
    .select()
    .from(runs)
    .where(eq(runs.id, application?.runId ?? id));
  if (!application || !latest) throw new Error(`Application ${id} has no run`);
  return { application, latest };
}
