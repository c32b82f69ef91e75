import type { EventBody } from '../audit/events.ts';
import { TRANSITION_TYPES as TYPES } from '../engine/transitions.ts';
import type { PauseDetails, UnderwritingValues } from '../workflows/underwriting/index.ts';
import { isUnderwriting, takesEffect } from '../workflows/underwriting/kinds.ts';
import { SUBMITTED } from './history.ts';

/** Events that are a change whatever they hold. */
const BY_TYPE = {
  [SUBMITTED]: 'SUBMITTED',
  'offer.made': 'OFFER_MADE',
  'offer.accepted': 'OFFER_ACCEPTED',
  'offer.turned_down': 'OFFER_TURNED_DOWN',
  'offer.expired': 'OFFER_EXPIRED',
  'notice.created': 'NOTICE_CREATED',
  'notice.delivered': 'NOTICE_DELIVERED',
  'application.erased': 'ERASED',
} as const;

type RunChangeKind =
  | 'REFERRED'
  | 'INFORMATION_REQUESTED'
  | 'INFORMATION_SUPPLIED'
  | 'CONTESTED'
  | 'DECIDED'
  | 'FAILED'
  | 'CANCELLED';

/** What an application's submitter is told of. An event that is none of these stays with staff. */
export type ChangeKind = (typeof BY_TYPE)[keyof typeof BY_TYPE] | RunChangeKind;

/** The event types of which some are changes. */
export const CHANGE_SOURCES = [
  ...Object.keys(BY_TYPE),
  TYPES.RUN_STARTED,
  TYPES.NODE_FINISHED,
  TYPES.PAUSED,
  TYPES.RESUMED,
  TYPES.RUN_FAILED,
  TYPES.RUN_CANCELLED,
];

export function decisionOfEvent({ data }: EventBody): UnderwritingValues['decision'] {
  return (data.changes as UnderwritingValues | undefined)?.decision;
}

export function pauseOfEvent({ data }: EventBody): PauseDetails {
  return data.details as PauseDetails;
}

export function kindOfChange(event: EventBody): ChangeKind | null {
  const { type, run, data } = event;
  if (Object.hasOwn(BY_TYPE, type)) return BY_TYPE[type as keyof typeof BY_TYPE];
  if (!run || !isUnderwriting(run.workflow)) return null;
  switch (type) {
    case TYPES.RUN_STARTED:
      return run.workflow === 'contest' ? 'CONTESTED' : null;
    case TYPES.NODE_FINISHED: {
      const decision = decisionOfEvent(event);
      return decision && takesEffect(run.workflow, decision) ? 'DECIDED' : null;
    }
    case TYPES.PAUSED:
      return pauseOfEvent(event).requestedFields ? 'INFORMATION_REQUESTED' : 'REFERRED';
    case TYPES.RESUMED:
      return data.action === 'SUPPLY_INFORMATION' ? 'INFORMATION_SUPPLIED' : null;
    case TYPES.RUN_FAILED:
      return 'FAILED';
    case TYPES.RUN_CANCELLED:
      return 'CANCELLED';
    default:
      return null;
  }
}

/**
 * Whether a referral only follows what staff did among themselves: a correction, a ruling on a
 * match, a first approval. To its submitter the case has been in review all along.
 */
export function staysInReview(referral: EventBody, events: EventBody[]): boolean {
  const earlier = events.slice(
    0,
    events.findIndex(({ id }) => id === referral.id),
  );
  const previous = earlier.findLast((it) => it.run?.id === referral.run?.id && kindOfChange(it));
  return previous !== undefined && kindOfChange(previous) === 'REFERRED';
}
