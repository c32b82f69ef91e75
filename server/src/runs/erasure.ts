import { anyOf, type Queryable, runStartKeys, runs } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { appendEventRows } from '../audit/append.ts';
import type { Cause } from '../audit/events.ts';
import { RunChange } from '../engine/change.ts';
import { cancelRun } from '../engine/commands.ts';
import { hasEnded } from './queries.ts';

/** In an erasure's transaction: no run can go on without its key, so the open ones are cancelled. */
export async function endRunsOn(tx: Queryable, applicationId: string, cause: Cause): Promise<void> {
  const isOnIt = eq(runs.applicationId, applicationId);
  const found = await tx.select().from(runs).where(isOnIt).for('no key update');
  for (const run of found.filter((it) => !hasEnded(it))) {
    const change = new RunChange({ ...run, correlationId: cause.correlationId }, null);
    cancelRun(change, undefined, cause);
    await tx.update(runs).set(change.run).where(eq(runs.id, run.id));
    await appendEventRows(tx, change.events);
  }
  const ids = found.map(({ id }) => id);
  await tx.delete(runStartKeys).where(anyOf(runStartKeys.runId, ids));
}
