import { applications, type Queryable, updateAll } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { RunChange } from '../engine/change.ts';
import {
  type Decision,
  isUnderwriting,
  takesEffect,
  type UnderwritingValues,
  withCarriedOver,
} from '../workflows/underwriting/index.ts';
import type { Application } from './fields.ts';

type Row = Pick<Application, 'id' | 'runId'> & Partial<Application>;

/** The decision that takes effect with this change. Its run may go on, to explain it. */
export function decisionIn({ run, finished }: RunChange): (Decision & { at: Date }) | null {
  if (!isUnderwriting(run.workflow)) return null;
  for (const { at, changes } of finished) {
    const { decision }: UnderwritingValues = changes;
    if (decision && takesEffect(run.workflow, decision)) return { ...decision, at };
  }
  return null;
}

export function outcomeRowFor(change: RunChange): Row | [] {
  const { run, state } = change;
  const { assessment, carriedOver }: UnderwritingValues = state ?? {};
  if (!isUnderwriting(run.workflow) || !run.applicationId || !assessment) return [];
  const row = {
    id: run.applicationId,
    runId: run.id,
    assessment: withCarriedOver(assessment, carriedOver),
  };
  const decided = decisionIn(change);
  if (!decided) return row;
  const { outcome, at, ...decision } = decided;
  return { ...row, outcome, decision, decidedAt: at };
}

/** Copies assessments and decisions onto their applications, in the transaction of the run. */
export async function recordOutcomes(tx: Queryable, changes: RunChange[]): Promise<void> {
  // Intake stores the row of a run's first version complete.
  const later = changes.filter(({ run }) => run.version !== 1).flatMap(outcomeRowFor);
  // One statement sets the same columns for all its rows.
  for (const rows of Map.groupBy(later, (row) => 'outcome' in row).values()) {
    await tx.execute(
      sql`${updateAll(applications, rows)} and ${applications.runId} = given.run_id`,
    );
  }
}
