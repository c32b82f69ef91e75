import { applications, documents, runs } from '@lendgraph/db';
import { and, asc, eq, isNotNull, notInArray } from 'drizzle-orm';
import { latestAssessment } from '../applications/events.ts';
import type { Application } from '../applications/fields.ts';
import type { Run } from '../engine/workflow.ts';
import { documentFact } from '../policy/index.ts';
import type { DeskParts } from '../reviews/answer.ts';
import { leaveQueue } from '../reviews/case-rows.ts';
import { kindsAskedOfSubmitter, requiredKinds } from './required.ts';
import type { Document } from './store.ts';

const BATCH_SIZE = 20;

/**
 * Sends each case that is held for a document that has come through the policy again. A run that
 * is on its way may have looked too early, so its documents wait here until it has paused or ended.
 */
export async function followUp(parts: DeskParts): Promise<boolean> {
  const { db, engine } = parts;
  const due = await db
    .select({ document: documents, application: applications, run: runs })
    .from(documents)
    .innerJoin(applications, eq(applications.id, documents.applicationId))
    .innerJoin(runs, eq(runs.id, applications.runId))
    .where(
      and(isNotNull(documents.followUp), notInArray(runs.status, ['QUEUED', 'RUNNING', 'FAILED'])),
    )
    .orderBy(asc(documents.attachedAt))
    .limit(BATCH_SIZE);
  for (const { document, application, run } of due) {
    const { followUp: cause } = document;
    if (cause && run.pause && (await isHeldFor(parts, document, application, run))) {
      const resumed = await engine.resume(
        run.id,
        run.pause.id,
        { action: 'REASSESS', alongside: (tx) => leaveQueue(tx, run.id, 'REASSESS') },
        cause,
      );
      if (!resumed.value) continue;
    }
    await db.update(documents).set({ followUp: null }).where(eq(documents.id, document.id));
  }
  return due.length === BATCH_SIZE;
}

async function isHeldFor(
  { db, vault, catalog }: DeskParts,
  { kind, isInternal }: Document,
  application: Application,
  run: Run,
): Promise<boolean> {
  if (!run.pause?.actions.includes('REASSESS')) return false;
  const { policy } = await catalog.version(application.policyVersionId);
  const inputs = (await latestAssessment(db, application.id))?.inputs ?? {};
  if (inputs[documentFact(kind)] !== false) return false;
  if (!requiredKinds(policy, inputs).includes(kind)) return false;
  if (isInternal) return true;
  // A case that moved for a kind which the partner was not told of would tell it why.
  const [key] = await vault.loadDataKeys(db, [application.id]);
  return kindsAskedOfSubmitter(policy, application, key ?? null).includes(kind);
}
