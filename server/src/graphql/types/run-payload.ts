import type { Run } from '../../engine/workflow.ts';
import { accepted, type Result } from '../../support/errors.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { payloadFor } from './payload.ts';
import { RunRef } from './refs.ts';
import { waitForRun } from './waiting.ts';

export const RUN_ID = { required: true, description: "The run's id." } as const;

export function runPayload(mutation: string) {
  const payload = payloadFor<Run>(mutation);
  builder.objectField(payload, 'run', (t) =>
    t.expose('value', { type: RunRef, nullable: true, description: 'Null if refused.' }),
  );
  return payload;
}

/** The run as it stands after the wait. */
export async function settled(
  context: Context,
  result: Result<Run>,
  waitSeconds: number | null | undefined,
): Promise<Result<Run>> {
  if (!result.value) return result;
  await waitForRun(context, result.value.id, waitSeconds);
  return accepted(await context.load.run.get(result.value.id));
}
