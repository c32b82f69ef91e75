import { may, type Viewer } from '../access/viewer.ts';
import type { Run } from '../engine/workflow.ts';
import {
  type Action,
  mayLiftHolds,
  NODES,
  type PauseDetails,
} from '../workflows/underwriting/index.ts';

export type ResumeAction = Exclude<Action, 'EXPIRE'>;
export type Pause = NonNullable<Run['pause']>;

/** A partner's own actions. Staff may take them too, on the applicant's behalf. */
const SUBMITTER_ACTIONS: ResumeAction[] = ['SUPPLY_INFORMATION', 'WITHDRAW'];
const MATCH_ACTIONS: ResumeAction[] = ['CLEAR_MATCH', 'CONFIRM_MATCH'];
const REVIEWER_ACTIONS: ResumeAction[] = [
  'APPROVE',
  'COUNTEROFFER',
  'DECLINE',
  'REQUEST_INFORMATION',
  'CORRECT',
  'REASSESS',
  ...MATCH_ACTIONS,
];

export function isReviewersAction(action: ResumeAction): boolean {
  return REVIEWER_ACTIONS.includes(action);
}

export function rulesOnMatch(action: ResumeAction): boolean {
  return MATCH_ACTIONS.includes(action);
}

export function mayTake(viewer: Viewer, action: ResumeAction): boolean {
  if (rulesOnMatch(action)) return mayLiftHolds({ ...viewer.principal, person: viewer.personId });
  return may(viewer, isReviewersAction(action) ? 'review' : 'submit');
}

export function detailsOf(pause: Pause): PauseDetails {
  return pause.details as PauseDetails;
}

/** Why this viewer cannot approve at this pause, or null if nothing stands in the way. */
export function obstacleToApproval(pause: Pause, { personId }: Viewer): string | null {
  const { holds, approvedBy, priceProblem } = detailsOf(pause);
  if (holds.length > 0) {
    const codes = holds.map(({ code }) => code).join(', ');
    const remedy = pause.actions.includes('CLEAR_MATCH')
      ? 'Compliance must clear or confirm the match.'
      : 'It lasts until what it rests on is supplied, or corrected by compliance with evidence.';
    return `Nobody can approve this case while it is on hold (${codes}). ${remedy}`;
  }
  if (pause.node === NODES.information) return 'The case waits for information.';
  if (priceProblem) return `${priceProblem} Correct it, or make a counteroffer.`;
  if (!pause.actions.includes('APPROVE')) return 'The policy declines the case as it now stands.';
  if (approvedBy.includes(personId)) {
    return (
      'The second approval must come from another person. ' +
      'A service key counts as the person who made it.'
    );
  }
  return null;
}

export function actionsFor(pause: Pause, viewer: Viewer): ResumeAction[] {
  return [...REVIEWER_ACTIONS, ...SUBMITTER_ACTIONS].filter(
    (action) =>
      mayTake(viewer, action) &&
      pause.actions.includes(action) &&
      (action !== 'APPROVE' || !obstacleToApproval(pause, viewer)),
  );
}
