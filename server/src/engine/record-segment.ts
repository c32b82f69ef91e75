import { v7 as newId } from 'uuid';
import type { Actor } from '../audit/actor.ts';
import { safeError } from '../support/logger.ts';
import { type RunChange, splitChanges } from './change.ts';
import type { NodeVisit } from './recorder.ts';
import type { Segment, SegmentInput } from './segment.ts';
import { ATTEMPT_FAILED, TRANSITION_TYPES as TYPES } from './transitions.ts';
import type { Workflow } from './workflow.ts';

export interface RetryPolicy {
  maxAttempts: number;
  /** The wait before the second attempt. It doubles for each one after. */
  firstDelaySeconds: number;
}

const MAX_MESSAGE_LENGTH = 2_000;

/** Turns what a segment did into the run's new row, its events and the job that follows. */
export function recordSegment(
  change: RunChange,
  workflow: Workflow,
  input: SegmentInput | null,
  segment: Segment,
  retries: RetryPolicy,
): void {
  const { run } = change;
  let answered = input && 'answer' in input ? input : null;
  for (const visit of segment.visits) {
    const tookAnswer = visit.node === answered?.node && visit.result.kind === 'finished';
    recordVisit(change, workflow, visit, tookAnswer ? (answered?.actor ?? null) : null);
    if (tookAnswer) answered = null;
  }
  // Sends share their node's name, so one that finished must not hide one that did not.
  for (const { node, startedAt, result } of segment.visits) {
    if (result.kind !== 'finished') recordStart(change, node, startedAt);
  }
  change.setCheckpoint(segment.checkpoint);
  change.state = segment.state;
  const { end } = segment;
  if (end.kind === 'failed') {
    if (segment.inputUsed) change.setInput(null);
    // Getting further earns no new attempts, or an endless loop would be retried for ever.
    recordFailure(change, end.error, end.node, retries);
    return;
  }
  change.setInput(null);
  change.setFailure(null);
  run.failedAttempts = 0;
  if (end.kind === 'paused') {
    const { interrupt } = end;
    const { actions, details, privateDetails } = workflow.describePause(interrupt.value, interrupt);
    const since = new Date().toISOString();
    run.status = 'WAITING';
    run.pause = {
      id: newId(),
      node: end.node,
      interruptId: interrupt.id,
      actions,
      details,
      since,
    };
    change.record(TYPES.PAUSED, {
      node: end.node,
      data: { pause: run.pause.id, actions, details },
      privateData: privateDetails,
    });
  } else if (end.kind === 'boundary') {
    const calling = end.next.filter((node) => !workflow.pureNodes.has(node));
    for (const node of calling) recordStart(change, node, new Date());
    run.status = 'RUNNING';
    change.enqueue(calling.length > 0 ? 'slow' : 'quick');
  } else {
    run.status = 'COMPLETED';
    change.record(TYPES.RUN_COMPLETED, { at: run.updatedAt });
  }
}

/** A node that paused, failed or called outside runs again, but it has started only once. */
function recordStart(change: RunChange, node: string, at: Date): void {
  if (change.run.activeNodes.includes(node)) return;
  change.run.activeNodes = [...change.run.activeNodes, node];
  change.record(TYPES.NODE_STARTED, { node, at });
}

function recordVisit(
  change: RunChange,
  workflow: Workflow,
  { node, startedAt, endedAt, durationMs, result }: NodeVisit,
  actor: Actor | null,
): void {
  recordStart(change, node, startedAt);
  if (result.kind !== 'finished') return;
  const { open, closed } = splitChanges(workflow, result.changes);
  const reason = workflow.explainBranch?.(node, open, result.next) ?? undefined;
  change.run.activeNodes = change.run.activeNodes.filter((active) => active !== node);
  change.finished.push({ node, at: endedAt, durationMs, changes: open });
  change.record(TYPES.NODE_FINISHED, {
    node,
    actor,
    at: endedAt,
    data: { changes: open, next: result.next, reason, durationMs },
    privateData: { changes: closed },
  });
}

/** Schedules another attempt, or gives up once there have been enough. */
export function recordFailure(
  change: RunChange,
  error: unknown,
  failedNode: string | null,
  retries: RetryPolicy,
): void {
  const { run } = change;
  const node = failedNode ?? run.activeNodes[0] ?? null;
  const message = safeError(error).message.slice(0, MAX_MESSAGE_LENGTH).toWellFormed();
  run.failedAttempts += 1;
  change.setFailure({ node, message });
  const details = { node, data: { attempt: run.failedAttempts }, privateData: { error: message } };
  if (run.failedAttempts >= retries.maxAttempts) {
    run.status = 'FAILED';
    change.record(TYPES.RUN_FAILED, details);
    return;
  }
  run.status = 'QUEUED';
  change.record(ATTEMPT_FAILED, details);
  change.enqueue('slow', retries.firstDelaySeconds * 2 ** (run.failedAttempts - 1));
}
