import type { StateInWords } from '#lib/format/status.ts';
import { humanize } from '#lib/format/words.ts';
import type { Delivery, Endpoint } from './operations.ts';

export function standingOfEndpoint({ status, owner }: Endpoint): StateInWords {
  if (status === 'GONE') return { word: 'Gone', tone: 'bad' };
  if (status === 'DISABLED') return { word: 'Disabled', tone: 'neutral' };
  return owner.disabledAt
    ? { word: 'Owner disabled', tone: 'warn' }
    : { word: 'Enabled', tone: 'good' };
}

export function standingOfDelivery({ status, attempts }: Delivery): StateInWords {
  if (status === 'DELIVERED') return { word: 'Delivered', tone: 'good' };
  if (status === 'FAILED') return { word: 'Failed', tone: 'bad' };
  return attempts.at(-1)?.failure
    ? { word: 'Retrying', tone: 'warn' }
    : { word: 'Pending', tone: 'neutral' };
}

/** For both `application.information_requested` and its enum value. */
export function eventName(type: string): string {
  return humanize(type.replace(/^application[._](?=information)/i, ''));
}

export function answerOf({ httpStatus, failure }: Delivery['attempts'][number]): string {
  return failure ?? `The endpoint answered ${httpStatus}.`;
}
