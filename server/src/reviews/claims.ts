import { cases, principals, type Queryable, runs } from '@lendgraph/db';
import {
  and,
  asc,
  eq,
  inArray,
  isNotNull,
  isNull,
  ne,
  notInArray,
  type SQL,
  sql,
} from 'drizzle-orm';
import { principalsById } from '../access/principals.ts';
import {
  type Caller,
  causeOf,
  may,
  PERMISSIONS,
  type Principal,
  type Viewer,
} from '../access/viewer.ts';
import { appendEvent } from '../audit/append.ts';
import type { Run } from '../engine/workflow.ts';
import type { Catalog } from '../products/catalog.ts';
import { accepted, type Result, refused } from '../support/errors.ts';
import { NODES } from '../workflows/underwriting/index.ts';
import { type Case, casesById, claimantOf } from './case-rows.ts';
import { type QueueFilter, queueCondition, selectCases } from './queue.ts';

interface ClaimParts {
  db: Queryable;
  catalog: Catalog;
}

/** Who is to hold the claim, or nobody. Else the refusal. */
type Choice = (row: Case, tx: Queryable) => Promise<Result<string | null>>;

const NOT_IN_QUEUE = refused('NOT_FOUND', null, 'No run with this id waits for a reviewer.');
const IS_REVIEWERS = and(isNotNull(cases.pauseId), ne(cases.node, NODES.information));

async function describeClaim(db: Queryable, row: Case, viewer: Viewer): Promise<string | null> {
  const claimant = claimantOf(row);
  if (claimant === null || claimant === viewer.principal.id) return null;
  const [who] = await principalsById(db, [claimant]);
  return `${who?.name} has claimed this case, until ${row.claimLapsesAt?.toISOString()}.`;
}

/** Says so if someone else has claimed the run's case. */
export async function obstacleOfClaim(
  db: Queryable,
  runId: string,
  viewer: Viewer,
): Promise<string | null> {
  const [row] = await casesById(db, [runId]);
  return row ? describeClaim(db, row, viewer) : null;
}

/** Claiming a case again extends the claim. */
export function claim(parts: ClaimParts, runId: string, caller: Caller): Promise<Result<Case>> {
  return changeClaim(parts, runId, caller, async (row, tx) => {
    const obstacle = await describeClaim(tx, row, caller);
    return obstacle ? refused('CONFLICT', null, obstacle) : accepted(caller.principal.id);
  });
}

/** With no principal, it releases the case. Someone else's claim takes COMPLIANCE or ADMIN. */
export function reassign(
  parts: ClaimParts,
  runId: string,
  principalId: string | null,
  caller: Caller,
): Promise<Result<Case>> {
  return changeClaim(parts, runId, caller, async (row, tx) => {
    const obstacle = !may(caller, 'comply') && (await describeClaim(tx, row, caller));
    if (obstacle) return refused('NOT_ALLOWED', null, obstacle);
    if (principalId === null) return accepted(null);
    const isReviewer = (await listReviewers(tx)).some(({ id }) => id === principalId);
    if (isReviewer) return accepted(principalId);
    return refused('NOT_FOUND', 'to', 'There is no person with this id who may review.');
  });
}

/** Claims the free case with the nearest deadline. Two callers never get the same one. */
export async function claimNext(
  { db, catalog }: ClaimParts,
  filter: QueueFilter & { skip: string[] },
  caller: Caller,
): Promise<Result<Case | null>> {
  const hasApproved: SQL = sql`jsonb_exists(${runs.pause}->'details'->'approvedBy', ${caller.personId})`;
  const wanted = and(
    IS_REVIEWERS,
    queueCondition(db, { ...filter, claimed: false }),
    notInArray(cases.id, filter.skip),
    sql`not ${hasApproved}`,
  );
  return db.transaction(async (tx) => {
    const [next] = await selectCases(tx)
      .where(wanted)
      .orderBy(asc(cases.dueAt), asc(cases.id))
      .limit(1)
      .for('update', { of: cases, skipLocked: true });
    return accepted(
      next ? await storeClaim(tx, catalog, next.run, caller.principal.id, caller) : null,
    );
  });
}

function changeClaim(
  { db, catalog }: ClaimParts,
  runId: string,
  caller: Caller,
  choose: Choice,
): Promise<Result<Case>> {
  return db.transaction(async (tx) => {
    const [found] = await selectCases(tx)
      .where(and(eq(cases.id, runId), IS_REVIEWERS))
      .for('update', { of: cases });
    if (!found) return NOT_IN_QUEUE;
    const chosen = await choose(found.row, tx);
    if (chosen.userErrors.length > 0) return { value: null, userErrors: chosen.userErrors };
    if (chosen.value === null && found.row.claimedBy === null) return accepted(found.row);
    return accepted(await storeClaim(tx, catalog, found.run, chosen.value, caller));
  });
}

async function storeClaim(
  tx: Queryable,
  catalog: Catalog,
  run: Run,
  claimedBy: string | null,
  caller: Caller,
): Promise<Case> {
  const { policy } = await catalog.version(run.policyVersionId, tx);
  const until = claimedBy ? new Date(Date.now() + policy.review.claimSeconds * 1000) : null;
  const [row] = await tx
    .update(cases)
    .set({ claimedBy, claimLapsesAt: until })
    .where(eq(cases.id, run.id))
    .returning();
  if (!row) throw new Error('The claim was not stored');
  await appendEvent(tx, {
    type: claimedBy ? 'case.claimed' : 'case.released',
    cause: causeOf(caller),
    applicationId: run.applicationId,
    data: claimedBy ? { run: run.id, claimant: claimedBy, until } : { run: run.id },
  });
  return row;
}

/** The people to whom a case can be given. */
export function listReviewers(db: Queryable): Promise<Principal[]> {
  const { kind, role, disabledAt, name } = principals;
  return db
    .select()
    .from(principals)
    .where(and(eq(kind, 'PERSON'), inArray(role, [...PERMISSIONS.review]), isNull(disabledAt)))
    .orderBy(asc(name));
}
