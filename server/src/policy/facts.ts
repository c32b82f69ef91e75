import type { Inputs } from './types.ts';

// A fact is an input that no field holds: the graph finds it out, and the log keeps it for replay.
// No field's name can start with "#".

export type ScreeningStatus = 'match' | 'clear' | 'not screened';
export type CallStatus = 'answered' | 'unavailable';

export const SCREENING_FACT = '#screening';

export function documentFact(kind: string): string {
  return `#document:${kind}`;
}

export function callFact(stage: string): string {
  return `#call:${stage}`;
}

/** A call's answers stand under their own names. Null answers: the service gave none. */
export function factsOfCall(stage: string, answers: Inputs | null): Inputs {
  const status: CallStatus = answers ? 'answered' : 'unavailable';
  return { ...answers, [callFact(stage)]: status };
}
