import type { Settings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';

/** A container's disk does not last, and the embedded Postgres and a made key would go with it. */
export function refuseUnfitForProduction(settings: Settings, { demo = false } = {}): void {
  if (settings.NODE_ENV !== 'production') return;
  if (demo) {
    throw new OperatorError('With NODE_ENV=production there is no demo: its passwords are public.');
  }
  const missing = (['DATABASE_URL', 'MASTER_KEY'] as const).filter((name) => !settings[name]);
  if (missing.length === 0) return;
  throw new OperatorError(
    `With NODE_ENV=production, ${missing.join(' and ')} must be set. Lendgraph would otherwise ` +
      'keep its data or its key on a disk that may not last.',
  );
}
