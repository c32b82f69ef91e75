import { applications, cases, type Queryable, runs } from '@lendgraph/db';
import {
  and,
  asc,
  desc,
  eq,
  gt,
  inArray,
  isNotNull,
  isNull,
  not,
  type SQL,
  sql,
} from 'drizzle-orm';
import { describedBy } from '../applications/queries.ts';
import { countRows } from '../support/count.ts';
import type { TimePosition } from '../support/newest-first.ts';
import type { PageRequest } from '../support/page.ts';
import { NODES } from '../workflows/underwriting/index.ts';
import type { Case } from './case-rows.ts';

export const WAITING_FOR = {
  REVIEW: NODES.review,
  SECOND_APPROVAL: NODES.secondApproval,
  INFORMATION: NODES.information,
} as const;

export type WaitingFor = keyof typeof WAITING_FOR;

export interface QueueFilter {
  product?: string | null;
  waitingFor?: WaitingFor[] | null;
  claimed?: boolean | null;
  claimedBy?: string | null;
  escalated?: boolean | null;
  held?: boolean | null;
}

function given(wanted: boolean | null | undefined, condition: SQL): SQL | undefined {
  if (typeof wanted !== 'boolean') return undefined;
  return wanted ? condition : not(condition);
}

export function queueCondition(db: Queryable, filter: QueueFilter): SQL | undefined {
  const waitingFor = filter.waitingFor ?? ['REVIEW', 'SECOND_APPROVAL'];
  const isClaimed = sql`coalesce(${gt(cases.claimLapsesAt, new Date())}, false)`;
  return and(
    isNotNull(cases.pauseId),
    inArray(
      cases.node,
      waitingFor.map((kind) => WAITING_FOR[kind]),
    ),
    describedBy(db, { product: filter.product }),
    given(filter.claimed, isClaimed),
    filter.claimedBy ? and(isClaimed, eq(cases.claimedBy, filter.claimedBy)) : undefined,
    given(filter.escalated, not(isNull(cases.escalatedAt))),
    given(filter.held, sql`(${runs.pause}->'details'->'holds' <> '[]')`),
  );
}

/** Cases with their runs and applications, which `queueCondition` reads. */
export function selectCases(db: Queryable) {
  return db
    .select({ row: cases, run: runs })
    .from(cases)
    .innerJoin(runs, eq(runs.id, cases.id))
    .innerJoin(applications, eq(applications.id, runs.applicationId));
}

/** By deadline, the nearest first. A position's time is the deadline. */
export async function listQueue(
  db: Queryable,
  filter: QueueFilter,
  page: PageRequest<TimePosition>,
): Promise<Case[]> {
  const beyond = (operator: '<' | '>', position: TimePosition | null): SQL | undefined =>
    position
      ? sql`(${cases.dueAt}, ${cases.id}) ${sql.raw(operator)}
          (${position.time.toISOString()}::timestamptz, ${position.id}::uuid)`
      : undefined;
  const direction = page.fromEnd ? desc : asc;
  const found = await selectCases(db)
    .where(and(queueCondition(db, filter), beyond('>', page.after), beyond('<', page.before)))
    .orderBy(direction(cases.dueAt), direction(cases.id))
    .limit(page.limit);
  return found.map(({ row }) => row);
}

/** The joins are outer ones, which Postgres leaves out where the filter does not read them. */
export function countQueue(
  db: Queryable,
  filter: QueueFilter,
  upTo: number | null,
): Promise<number> {
  const rows = db
    .select({ one: sql`1` })
    .from(cases)
    .leftJoin(runs, eq(runs.id, cases.id))
    .leftJoin(applications, eq(applications.id, runs.applicationId))
    .where(queueCondition(db, filter));
  return countRows(db, rows, upTo);
}
