import type { Caller } from '../access/viewer.ts';
import type { Data } from '../audit/events.ts';
import type { Answer } from '../engine/commands.ts';
import type { Run, Workflow } from '../engine/workflow.ts';
import type { Result } from '../support/errors.ts';

export type NodeKind = 'STEP' | 'REVIEW' | 'OUTCOME';

export type ApplicationNeed = 'REQUIRED' | 'OPTIONAL' | 'NONE';

export interface StartRequest {
  input: unknown;
  /** Of an application that the caller may see and that has not been erased. */
  applicationId: string | null;
  caller: Caller;
}

export interface AnswerRequest {
  run: Run;
  /** One of the pause's actions. */
  action: string;
  comment: string | undefined;
  /** `RunResumeInput.value`. */
  value: unknown;
  caller: Caller;
}

/** A workflow that `runStart` starts. Its runs belong to whoever started them. */
export interface StartableWorkflow {
  workflow: Workflow;
  label: string;
  description: string;
  startedBy: 'staff' | 'anyone';
  version?: number;
  /** For the console's form, as is `inputSchema`. `prepareStart` does the checking. */
  application?: ApplicationNeed;
  inputSchema?: Data;
  describeNode(name: string): { label: string; kind: NodeKind };
  /** The graph's input. */
  prepareStart(request: StartRequest): Promise<Result<Data>>;
  /** What the paused node is resumed with. Only reviewers answer. */
  prepareAnswer(request: AnswerRequest): Promise<Result<Answer>>;
}
