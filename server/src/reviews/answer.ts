import { type Caller, causeOf, may, type Viewer } from '../access/viewer.ts';
import { type Engine, notWaitingAt } from '../engine/engine.ts';
import type { Run } from '../engine/workflow.ts';
import type { Policy } from '../policy/index.ts';
import type { Catalog } from '../products/catalog.ts';
import { type Result, refused, refusedAll, type UserError } from '../support/errors.ts';
import { checkComment } from '../support/text.ts';
import type { PauseDetails } from '../workflows/underwriting/index.ts';

export const RESUME_ACTIONS = ['APPROVE', 'DECLINE'] as const;
export type ResumeAction = (typeof RESUME_ACTIONS)[number];
export type Pause = NonNullable<Run['pause']>;

export interface AnswerInput {
  pauseId: string;
  action: ResumeAction;
  comment?: string | null;
  reasonCodes?: string[] | null;
}

/** Why this viewer cannot approve at this pause, or null if nothing stands in the way. */
export function obstacleToApproval(pause: Pause, { personId }: Viewer): string | null {
  const { holds = [], approvedBy = [] } = pause.details as Partial<PauseDetails>;
  if (holds.length > 0) {
    const codes = holds.map(({ code }) => code).join(', ');
    return `Nobody can approve this case while it is on hold: ${codes}.`;
  }
  if (approvedBy.includes(personId)) {
    return (
      'The second approval must come from another person. ' +
      'A service key counts as the person who made it.'
    );
  }
  return null;
}

export function actionsFor(pause: Pause, viewer: Viewer): ResumeAction[] {
  if (!may(viewer, 'review')) return [];
  return RESUME_ACTIONS.filter(
    (action) =>
      pause.actions.includes(action) &&
      (action !== 'APPROVE' || !obstacleToApproval(pause, viewer)),
  );
}

/** A pause never changes, so what is checked here holds when the engine finds it still open. */
export async function answerPause(
  { engine, catalog }: { engine: Engine; catalog: Catalog },
  run: Run,
  input: AnswerInput,
  caller: Caller,
): Promise<Result<Run>> {
  const { pause } = run;
  if (pause?.id !== input.pauseId) return notWaitingAt(run);
  const obstacle = input.action === 'APPROVE' && obstacleToApproval(pause, caller);
  if (obstacle) return refused('NOT_ALLOWED', 'action', obstacle);
  const { policy } = await catalog.version(run.policyVersionId);
  const reasonCodes = [...new Set(input.reasonCodes)];
  const faults = [...checkComment(input.comment), ...checkReasonCodes(policy, reasonCodes)];
  if (faults.length > 0) return refusedAll(faults);
  const answer = { action: input.action, reasonCodes, comment: input.comment?.trim() || undefined };
  return engine.resume(run.id, pause.id, answer, causeOf(caller));
}

function checkReasonCodes(policy: Policy, codes: string[]): UserError[] {
  if (codes.every((code) => policy.reasons.has(code))) return [];
  const known = [...policy.reasons.keys()].join(', ');
  const message = `reasonCodes has a code that this policy does not declare. It declares ${known}.`;
  return [{ code: 'INVALID', field: ['reasonCodes'], message }];
}
