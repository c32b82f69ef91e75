import { applications, type Queryable, updateAll } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { RunChange } from '../engine/change.ts';
import {
  isUnderwriting,
  takesEffect,
  type UnderwritingValues,
  withCarriedOver,
} from '../workflows/underwriting/index.ts';
import type { Application } from './fields.ts';

type Row = Pick<Application, 'id' | 'runId'> & Partial<Application>;

function rowFor({ run, state }: RunChange): Row | [] {
  const { assessment, carriedOver, decision }: UnderwritingValues = state ?? {};
  if (!isUnderwriting(run.workflow) || !run.applicationId || !assessment) return [];
  const row = {
    id: run.applicationId,
    runId: run.id,
    assessment: withCarriedOver(assessment, carriedOver),
  };
  if (run.status !== 'COMPLETED' || !decision || !takesEffect(run.workflow, decision)) return row;
  const { outcome, ...rest } = decision;
  return { ...row, outcome, decision: rest, decidedAt: run.updatedAt };
}

/** Copies assessments and decisions onto their applications, in the transaction of the run. */
export async function recordOutcomes(tx: Queryable, changes: RunChange[]): Promise<void> {
  // One statement sets the same columns for all its rows.
  for (const rows of Map.groupBy(changes.flatMap(rowFor), (row) => 'outcome' in row).values()) {
    await tx.execute(
      sql`${updateAll(applications, rows)} and ${applications.runId} = given.run_id`,
    );
  }
}
