import type { StartableWorkflow } from '../runs/startable.ts';

/** Every revision of the drafting workflow that a run may be on, the current one first. */
export function draftingWorkflows(_parts: object): StartableWorkflow[] {
  return [];
}
