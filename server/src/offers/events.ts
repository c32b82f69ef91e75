import type { Decision } from '../workflows/underwriting/index.ts';

/** Each has the application, and the offer's id as `data.offer`. The first also has `expiresAt`. */
export const OFFER_EVENTS = {
  OPEN: 'offer.made',
  ACCEPTED: 'offer.accepted',
  TURNED_DOWN: 'offer.turned_down',
  EXPIRED: 'offer.expired',
} as const;

export type OfferStatus = keyof typeof OFFER_EVENTS;

export function expiryOf({ validSeconds }: NonNullable<Decision['terms']>, decidedAt: Date): Date {
  return new Date(decidedAt.getTime() + validSeconds * 1000);
}
