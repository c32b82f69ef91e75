import type { Action, Decision } from './state.ts';

/** A contest evaluates the same stages, and then always goes to a person. */
export const UNDERWRITING_NAMES = ['underwriting', 'contest'] as const;
export type UnderwritingName = (typeof UNDERWRITING_NAMES)[number];

export function isUnderwriting(workflow: string): workflow is UnderwritingName {
  return UNDERWRITING_NAMES.some((name) => name === workflow);
}

/** A contest that is withdrawn or left incomplete decides nothing: the decline stands. */
export function takesEffect(workflow: string, { outcome }: Decision): boolean {
  return workflow !== 'contest' || (outcome !== 'WITHDRAWN' && outcome !== 'INCOMPLETE');
}

const RETURNING: unknown[] = ['CORRECT', 'REASSESS', 'CLEAR_MATCH'] satisfies Action[];

/** Whether this answer sends the case through the policy, and then to the same desk. */
export function comesStraightBack(action: unknown): boolean {
  return RETURNING.includes(action);
}
