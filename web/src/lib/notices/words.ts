import type { StateInWords } from '../format/status.ts';
import type { Notice } from './operations.ts';

export const KINDS: Record<Notice['kind'], string> = {
  DECLINE: 'Decline',
  COUNTEROFFER: 'Counteroffer',
  INFORMATION_REQUEST: 'Request for information',
};

export const STATUSES: Record<Notice['status'], StateInWords> = {
  DUE: { word: 'Due', tone: 'warn' },
  OVERDUE: { word: 'Overdue', tone: 'bad' },
  DELIVERED: { word: 'Delivered', tone: 'good' },
  NOT_NEEDED: { word: 'Not needed', tone: 'neutral' },
};

export const METHODS: Record<NonNullable<Notice['deliveryMethod']>, string> = {
  POST: 'By post',
  EMAIL: 'By email',
  IN_APP: 'In an app or site',
  IN_PERSON: 'In person',
};

export const NOT_NEEDED: Record<NonNullable<Notice['notNeededBecause']>, string> = {
  ANSWERED: 'The information came',
  CLOSED: 'The case was closed',
  OFFER_ACCEPTED: 'The offer was accepted',
  OVERTURNED: 'A contest set it aside',
  ERASED: 'The case was erased',
  WAIVED: 'Compliance waived it',
};

export const isOwed = ({ status }: Notice): boolean => status === 'DUE' || status === 'OVERDUE';
