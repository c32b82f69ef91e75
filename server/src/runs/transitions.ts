import type { LogEntry } from '../audit/entries.ts';
import {
  TRANSITION_KINDS,
  type TransitionData,
  type TransitionKind,
} from '../engine/transitions.ts';
import type { UnderwritingValues } from '../workflows/underwriting/index.ts';

export function isTransition({ event }: LogEntry): boolean {
  return TRANSITION_KINDS.has(event.type);
}

export function kindOf({ event }: LogEntry): TransitionKind {
  const kind = TRANSITION_KINDS.get(event.type);
  if (!kind) throw new Error(`An event of the type ${event.type} is no transition`);
  return kind;
}

export function dataOf({ event }: LogEntry): TransitionData {
  return event.data;
}

export function changesIn(entry: LogEntry): Partial<UnderwritingValues> {
  return dataOf(entry).changes ?? {};
}
