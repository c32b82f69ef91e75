import type { Application } from '../../applications/fields.ts';
import type { Submitted } from '../../applications/intake.ts';
import { isWorking } from '../../engine/waiters.ts';
import { accepted, type Result, type UserError } from '../../support/errors.ts';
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

/** A submission's result, once its run has ended or paused, or the time is up. */
export async function waitForSubmitted(
  context: Context,
  submitted: Submitted,
  seconds: number | null | undefined,
): Promise<Result<Application>> {
  const { value: application, run } = submitted;
  if (!application) return submitted;
  if (run && !isWorking(run)) context.load.run.prime(run.id, run);
  if (!seconds || (run ? !isWorking(run) : application.outcome)) return submitted;
  await waitForRun(context, application.runId, seconds);
  return accepted(await context.load.application.get(application.id));
}

export async function waitForRun(
  { services, load }: Context,
  runId: string,
  seconds: number | null | undefined,
): Promise<void> {
  await services.engine.waitFor(runId, Math.min(seconds ?? 0, MAX_WAIT_SECONDS) * 1000);
  clearLoaders(load);
}
