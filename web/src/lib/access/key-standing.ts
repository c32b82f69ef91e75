import type { StateInWords } from '../format/status.ts';
import type { Key } from './operations.ts';

export function standingOfKey({ status, replacedBy }: Key): StateInWords {
  if (replacedBy) {
    return status === 'ACTIVE'
      ? { word: 'Ending', tone: 'warn' }
      : { word: 'Rotated', tone: 'neutral' };
  }
  if (status === 'ACTIVE') return { word: 'Active', tone: 'good' };
  return { word: status === 'EXPIRED' ? 'Expired' : 'Revoked', tone: 'neutral' };
}
