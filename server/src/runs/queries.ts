import { anyOf, applications, type Queryable, runs } from '@lendgraph/db';
import { and, eq, exists, inArray, type SQL, sql } from 'drizzle-orm';
import { type ApplicationFilter, describedBy } from '../applications/queries.ts';
import type { Run } from '../engine/workflow.ts';
import { countRows } from '../support/count.ts';
import { createdWithin, newestFirst, type TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { isStorable } from '../support/text.ts';

export interface RunFilter extends ApplicationFilter {
  workflow?: string | null;
}

function toCondition(db: Queryable, filter: RunFilter): SQL | undefined {
  const { ownerId, status, workflow } = filter;
  if (!isStorable(workflow ?? '')) return sql`false`;
  const ofApplication = describedBy(db, filter);
  const application = db
    .select({ id: applications.id })
    .from(applications)
    .where(and(eq(applications.id, runs.applicationId), ofApplication));
  return and(
    ownerId ? eq(runs.ownerId, ownerId) : undefined,
    typeof workflow === 'string' ? eq(runs.workflow, workflow) : undefined,
    status ? inArray(runs.status, status) : undefined,
    ofApplication && exists(application),
    createdWithin(runs, filter),
  );
}

export function listRuns(
  db: Queryable,
  filter: RunFilter,
  page: PageRequest<TimePosition>,
): Promise<Run[]> {
  const { range, order } = newestFirst(runs, page);
  return db
    .select()
    .from(runs)
    .where(and(toCondition(db, filter), range))
    .orderBy(...order)
    .limit(page.limit);
}

export function countRuns(db: Queryable, filter: RunFilter, upTo: number | null): Promise<number> {
  return countRows(db, db.select({ one: sql`1` }).from(runs).where(toCondition(db, filter)), upTo);
}

export function runsById(db: Queryable, ids: readonly string[]): Promise<Run[]> {
  return db.select().from(runs).where(anyOf(runs.id, ids));
}

/** A FAILED run has not: it can still be retried. */
export function hasEnded({ status }: Run): boolean {
  return status === 'COMPLETED' || status === 'CANCELLED';
}
