import type { Cause, Data } from '../audit/events.ts';
import type { DataKey } from '../keys/data-key.ts';
import { type EventDetails, RunChange, splitChanges } from './change.ts';
import { TRANSITION_TYPES as TYPES } from './transitions.ts';
import type { Run, Workflow } from './workflow.ts';

// What a caller can do to a run. Each of these only describes a change; the store commits it.

export interface Start extends Pick<Run, 'id' | 'ownerId' | 'applicationId' | 'policyVersionId'> {
  workflow: Workflow;
  input: Data;
  key: DataKey;
  cause: Cause;
  /** An event of the caller's that opens the run's sequence. */
  opening?: EventDetails & { type: string };
}

export interface Answer {
  action: string;
  comment?: string;
  reasonCodes?: string[];
  /** Goes to the node, and into the log in clear. */
  details?: Data;
  /** Goes to the node, and into the log encrypted. */
  value?: unknown;
  /** The node gets `value` as it is, and not the whole answer. */
  isValueAlone?: boolean;
  /** Goes into the log encrypted, and not to the node. */
  privateDetails?: Data;
  alongside?: RunChange['alongside'];
}

/** What `interrupt` returns in the node that paused. */
export interface ResumeValue extends Omit<Answer, 'privateDetails' | 'alongside' | 'isValueAlone'> {
  actor: Cause['actor'];
}

export function startRun({ workflow, input, key, cause, opening, ...ids }: Start): RunChange {
  const now = new Date();
  const blank: Run = {
    ...ids,
    workflow: workflow.name,
    revision: workflow.revision,
    dataKeyId: key.id,
    status: 'QUEUED',
    version: 0,
    lastSequence: 0,
    checkpoint: null,
    input: null,
    activeNodes: [],
    pause: null,
    failedAttempts: 0,
    failure: null,
    correlationId: cause.correlationId,
    createdAt: now,
    updatedAt: now,
  };
  const change = new RunChange(blank, key);
  const { actor } = cause;
  const { open, closed } = splitChanges(workflow, input);
  if (opening) change.record(opening.type, { ...opening, actor });
  change.record(TYPES.RUN_STARTED, {
    actor,
    data: { changes: open },
    privateData: { changes: closed },
  });
  change.setInput({ start: input });
  change.enqueue('quick');
  return change;
}

export function resumeRun(
  change: RunChange,
  workflow: Workflow,
  pause: NonNullable<Run['pause']>,
  { privateDetails, alongside, isValueAlone, ...answer }: Answer,
  { actor }: Cause,
): void {
  const { node, interruptId } = pause;
  const { comment, details, value, ...open } = answer;
  const resumeValue: ResumeValue = { ...answer, actor };
  change.run.status = 'QUEUED';
  change.run.pause = null;
  change.record(TYPES.RESUMED, {
    actor,
    node,
    data: { pause: pause.id, ...open, ...details },
    privateData: { comment, value, ...privateDetails },
  });
  change.alongside = alongside;
  change.setInput({ answer: isValueAlone ? value : resumeValue, interruptId, node, actor });
  const allPure = change.run.activeNodes.every((active) => workflow.pureNodes.has(active));
  change.enqueue(allPure ? 'quick' : 'slow');
}

export function retryRun(change: RunChange, { actor }: Cause): void {
  change.run.status = 'QUEUED';
  change.run.failedAttempts = 0;
  change.setFailure(null);
  change.record(TYPES.RESUMED, { actor, node: change.run.activeNodes[0], data: { retry: true } });
  change.enqueue('slow');
}

export function cancelRun(change: RunChange, comment: string | undefined, { actor }: Cause): void {
  change.record(TYPES.RUN_CANCELLED, {
    actor,
    node: change.run.activeNodes[0],
    privateData: { comment },
  });
  change.run.status = 'CANCELLED';
  change.run.pause = null;
  change.run.activeNodes = [];
  change.setInput(null);
}
