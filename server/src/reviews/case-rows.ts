import { anyOf, cases, insertAll, type Queryable } from '@lendgraph/db';
import { eq, sql } from 'drizzle-orm';
import type { RunChange } from '../engine/change.ts';
import { type Action, comesStraightBack, isUnderwriting } from '../workflows/underwriting/index.ts';
import { detailsOf } from './actions.ts';

export type Case = typeof cases.$inferSelect;

/** Puts runs that paused into the queue, and takes cancelled ones out, in their transaction. */
export async function recordCases(tx: Queryable, changes: RunChange[]): Promise<void> {
  const runs = changes.map(({ run }) => run).filter(({ workflow }) => isUnderwriting(workflow));
  const paused = runs.flatMap(({ id, pause }) => {
    if (!pause) return [];
    const dueAt = new Date(Date.parse(pause.since) + detailsOf(pause).dueSeconds * 1000);
    return { id, node: pause.node, pauseId: pause.id, dueAt };
  });
  if (paused.length > 0) {
    await tx.execute(sql`${insertAll(cases, paused)}
      on conflict (id) do update set node = excluded.node, pause_id = excluded.pause_id`);
  }
  const cancelled = runs.filter(({ status }) => status === 'CANCELLED').map(({ id }) => id);
  if (cancelled.length > 0) await tx.delete(cases).where(anyOf(cases.id, cancelled));
}

/** A corrected case comes straight back, and keeps its deadline and its claim. */
export async function leaveQueue(tx: Queryable, runId: string, action: Action): Promise<void> {
  const isThis = eq(cases.id, runId);
  if (comesStraightBack(action)) await tx.update(cases).set({ pauseId: null }).where(isThis);
  else await tx.delete(cases).where(isThis);
}

export function casesById(db: Queryable, runIds: readonly string[]): Promise<Case[]> {
  return db.select().from(cases).where(anyOf(cases.id, runIds));
}

/** A claim is over at its time, whether or not the job that records that has run yet. */
export function claimantOf({ claimedBy, claimLapsesAt }: Case): string | null {
  return claimLapsesAt && claimLapsesAt > new Date() ? claimedBy : null;
}
