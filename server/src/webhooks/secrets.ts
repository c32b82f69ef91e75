import { newSecret } from '../connectors/webhooks/signature.ts';
import type { DataKey } from '../keys/data-key.ts';

const PLACE = 'webhook secrets';

export interface Secrets {
  current: string;
  /** Earlier secrets, each of which signs too until its time, in milliseconds. */
  retiring: { secret: string; until: number }[];
}

export function sealSecrets(key: DataKey, secrets: Secrets): Buffer {
  return key.encryptJson(PLACE, secrets);
}

export function openSecrets(key: DataKey, stored: Buffer): Secrets {
  return key.decryptJson(PLACE, stored);
}

export function signingSecrets({ current, retiring }: Secrets, now: Date): string[] {
  const stillGood = retiring.filter(({ until }) => until > now.getTime());
  return [current, ...stillGood.map(({ secret }) => secret)];
}

/**
 * Secrets that are already retiring stay, so that a rotation which is repeated after a lost answer
 * does not stop the one in use. None outlives the new overlap.
 */
export function rotated({ current, retiring }: Secrets, now: Date, overlapEnd: Date): Secrets {
  const end = overlapEnd.getTime();
  return {
    current: newSecret(),
    retiring: [{ secret: current, until: end }, ...retiring]
      .map(({ secret, until }) => ({ secret, until: Math.min(until, end) }))
      .filter(({ until }) => until > now.getTime()),
  };
}
