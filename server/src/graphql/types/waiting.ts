import type { UserError } from '../../support/errors.ts';
import type { Context } from '../context.ts';
import { clearLoaders } from '../loaders.ts';

const MAX_WAIT_SECONDS = 60;
export const DEFAULT_WAIT_SECONDS = 5;

export const WAIT_DESCRIPTION =
  'Answer once the run has ended or paused, or after this long, whichever is first. ' +
  `More than ${MAX_WAIT_SECONDS} counts as ${MAX_WAIT_SECONDS}.`;

export function checkWait(seconds: number | null | undefined): UserError[] {
  if ((seconds ?? 0) >= 0) return [];
  return [{ code: 'INVALID', field: ['waitSeconds'], message: 'waitSeconds must be 0 or more.' }];
}

export async function waitForRun(
  { services, load }: Context,
  runId: string,
  seconds: number | null | undefined,
): Promise<void> {
  await services.engine.waitFor(runId, Math.min(seconds ?? 0, MAX_WAIT_SECONDS) * 1000);
  clearLoaders(load);
}
