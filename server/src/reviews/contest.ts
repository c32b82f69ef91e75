import { applications } from '@lendgraph/db';
import { eq } from 'drizzle-orm';
import { v7 as newId } from 'uuid';
import { type Caller, causeOf } from '../access/viewer.ts';
import { latestAssessment } from '../applications/events.ts';
import type { Application } from '../applications/fields.ts';
import { lockApplication } from '../applications/queries.ts';
import { startRun } from '../engine/commands.ts';
import type { Run } from '../engine/workflow.ts';
import { inputsOf } from '../policy/index.ts';
import { hasEnded } from '../runs/queries.ts';
import { accepted, type Result, refused, refusedAll } from '../support/errors.ts';
import { checkComment } from '../support/text.ts';
import { barsToCarry, callsToKeep } from '../workflows/underwriting/index.ts';
import type { DeskParts } from './answer.ts';

export const CONTESTED = 'application.contested';

/** Why the application cannot be contested now, or null if it can. */
export function obstacleToContest(application: Application, latest: Run): string | null {
  if (application.erasedAt) return 'The application has been erased.';
  if (application.outcome !== 'DECLINED') return 'Only a decline can be contested.';
  if (application.decision?.decidedBy.length)
    return 'A person has already decided this application.';
  return hasEnded(latest) ? null : 'The decline is already being contested.';
}

/** Opens a run that goes to a person, on the policy version that declined. */
export async function contest(
  { db, vault, engine, catalog }: DeskParts,
  { id, policyVersionId }: Application,
  comment: string,
  caller: Caller,
): Promise<Result<Run>> {
  const faults = checkComment(comment, true);
  if (faults.length > 0) return refusedAll(faults);
  const { policy, graphs } = await catalog.version(policyVersionId);
  return db.transaction(async (tx) => {
    const { application, latest } = await lockApplication(tx, id);
    const obstacle = obstacleToContest(application, latest);
    if (obstacle) return refused('CONFLICT', null, obstacle);
    const [key] = await vault.loadDataKeys(tx, [id]);
    if (!key) return refused('CONFLICT', null, "The application's key is damaged.");

    const last = await latestAssessment(tx, id);
    if (!last) return refused('CONFLICT', null, "The application's events are missing.");
    // Else withdrawing a contest and opening another would shed a hold that was never lifted.
    const carriedOver = barsToCarry(policy, last, true);
    const serviceCalls = callsToKeep(policy, last.calls, []);
    const start = startRun({
      id: newId(),
      applicationId: id,
      ownerId: application.ownerId,
      policyVersionId,
      workflow: graphs.contest.workflow,
      input: { fields: inputsOf(policy, application.fields), carriedOver, serviceCalls },
      key,
      cause: causeOf(caller),
      opening: { type: CONTESTED, privateData: { comment: comment.trim() } },
    });
    await engine.insert(tx, [start]);
    await tx.update(applications).set({ runId: start.run.id }).where(eq(applications.id, id));
    return accepted(start.run);
  });
}
