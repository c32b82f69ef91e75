import { applications, type Queryable, updateAll } from '@lendgraph/db';
import { sql } from 'drizzle-orm';
import type { RunChange } from '../engine/change.ts';
import { UNDERWRITING, type UnderwritingValues } from '../workflows/underwriting/index.ts';

/** Copies assessments and decisions onto their applications, in the transaction of the run. */
export async function recordOutcomes(tx: Queryable, changes: RunChange[]): Promise<void> {
  const rows = changes.flatMap(({ run, state }) => {
    if (run.workflow !== UNDERWRITING || !run.applicationId) return [];
    const { assessment, decision: reached } = (state ?? {}) as Partial<UnderwritingValues>;
    if (!assessment) return [];
    const { recommendation, score, reasons, holds, needsSecondApproval } = assessment;
    const decision = run.status === 'COMPLETED' ? reached : undefined;
    return {
      id: run.applicationId,
      runId: run.id,
      assessment: { recommendation, score, reasons, holds, needsSecondApproval },
      outcome: decision?.outcome ?? null,
      decision: decision ? { reasons: decision.reasons, decidedBy: decision.decidedBy } : null,
      decidedAt: decision ? run.updatedAt : null,
    };
  });
  if (rows.length === 0) return;
  await tx.execute(sql`${updateAll(applications, rows)} and ${applications.runId} = given.run_id`);
}
