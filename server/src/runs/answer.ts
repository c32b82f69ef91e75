import { type Caller, causeOf, may } from '../access/viewer.ts';
import { notWaitingAt } from '../engine/engine.ts';
import type { Run } from '../engine/workflow.ts';
import { type Result, refused, refusedAll } from '../support/errors.ts';
import { checkComment } from '../support/text.ts';
import { revisionIsGone, type WorkflowRegistry } from './registry.ts';
import type { StartParts } from './start.ts';
import { checkValue } from './values.ts';

export interface WorkflowAnswer {
  pauseId: string;
  action: string;
  comment?: string | null;
  value?: unknown;
}

/** What the caller may answer at the pause of a run that `runStart` started. */
export function openActions(workflows: WorkflowRegistry, run: Run, caller: Caller): string[] {
  return may(caller, 'review') && workflows.revisionOf(run) ? (run.pause?.actions ?? []) : [];
}

export async function answerWorkflow(
  { engine, workflows }: StartParts,
  run: Run,
  { pauseId, action, comment, value }: WorkflowAnswer,
  caller: Caller,
): Promise<Result<Run>> {
  if (run.pause?.id !== pauseId) return notWaitingAt(run);
  if (!may(caller, 'review')) {
    return refused('NOT_ALLOWED', 'action', "Only the lender's reviewers answer this pause.");
  }
  const startable = workflows.revisionOf(run);
  if (!startable) return refused('CONFLICT', null, revisionIsGone(run));
  const { actions } = run.pause;
  if (!actions.includes(action)) {
    return refused('NOT_ALLOWED', 'action', `At this pause you can only ${actions.join(' or ')}.`);
  }
  const faults = [...checkComment(comment), ...checkValue('value', value)];
  if (faults.length > 0) return refusedAll(faults);
  const request = { run, action, value, caller, comment: comment?.trim() || undefined };
  const answer = await startable.prepareAnswer(request);
  if (!answer.value) return refusedAll(answer.userErrors);
  return engine.resume(run.id, pauseId, answer.value, causeOf(caller));
}
