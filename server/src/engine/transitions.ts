/** The audit event type of each kind of transition. */
export const TRANSITION_TYPES = {
  RUN_STARTED: 'run.started',
  NODE_STARTED: 'node.started',
  NODE_FINISHED: 'node.finished',
  PAUSED: 'run.paused',
  RESUMED: 'run.resumed',
  RUN_COMPLETED: 'run.completed',
  RUN_FAILED: 'run.failed',
  RUN_CANCELLED: 'run.cancelled',
} as const;

export type TransitionKind = keyof typeof TRANSITION_TYPES;

export const TRANSITION_KINDS = new Map<string, TransitionKind>(
  Object.entries(TRANSITION_TYPES).map(([kind, type]) => [type, kind as TransitionKind]),
);

/** A failure that will be tried again. The run has not moved, so this is no transition. */
export const ATTEMPT_FAILED = 'run.attempt_failed';

/** What the `data` of a transition's event can hold. */
export interface TransitionData {
  changes?: Record<string, unknown>;
  next?: string[];
  reason?: string;
  durationMs?: number;
  action?: string;
  reasonCodes?: string[];
}

/** What its private data can hold. */
export interface TransitionPrivateData {
  changes?: Record<string, unknown>;
  comment?: string;
  error?: string;
  message?: string;
  value?: unknown;
}
