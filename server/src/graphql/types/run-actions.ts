import { causeOf } from '../../access/viewer.ts';
import { NO_SUCH_RUN } from '../../engine/engine.ts';
import type { Run } from '../../engine/workflow.ts';
import { answerPause } from '../../reviews/answer.ts';
import { accepted, type Result, refusedAll } from '../../support/errors.ts';
import { checkComment } from '../../support/text.ts';
import { builder } from '../builder.ts';
import type { Context } from '../context.ts';
import { rowId } from '../ids.ts';
import { requires } from '../permissions.ts';
import { ResumeActionRef } from './pause.ts';
import { payloadFor } from './payload.ts';
import { RunRef } from './refs.ts';
import { checkWait, WAIT_DESCRIPTION, waitForRun } from './waiting.ts';

const DEFAULT_WAIT_SECONDS = 5;
const RUN_ID = { required: true, description: "The run's id." } as const;

function runPayload(mutation: string) {
  const payload = payloadFor<Run>(mutation);
  builder.objectField(payload, 'run', (t) =>
    t.expose('value', { type: RunRef, nullable: true, description: 'Null if refused.' }),
  );
  return payload;
}

async function settled(
  context: Context,
  result: Result<Run>,
  waitSeconds: number | null | undefined,
): Promise<Result<Run>> {
  if (!result.value) return result;
  await waitForRun(context, result.value.id, waitSeconds);
  return accepted(await context.load.run.get(result.value.id));
}

const ResumeInput = builder.inputType('RunResumeInput', {
  description: 'An answer to a pause.',
  fields: (t) => ({
    pauseId: t.id({ required: true, description: 'The pause that is being answered.' }),
    action: t.field({ type: ResumeActionRef, required: true, description: 'The answer.' }),
    comment: t.string({ description: 'Why. It is stored encrypted, and only staff see it.' }),
    reasonCodes: t.stringList({
      description: "For a decline, codes from the policy. They go before the referral's reasons.",
    }),
    waitSeconds: t.int({ defaultValue: DEFAULT_WAIT_SECONDS, description: WAIT_DESCRIPTION }),
  }),
});

builder.mutationFields((t) => ({
  runResume: t.field({
    ...requires(
      'review',
      "Answers a run's pause. Errors: NOT_FOUND, INVALID, CONFLICT (the pause is not open), " +
        'NOT_ALLOWED (a hold, or a second approval by the first approver).',
    ),
    type: runPayload('runResume'),
    args: {
      id: t.arg.id(RUN_ID),
      input: t.arg({ type: ResumeInput, required: true, description: 'The answer.' }),
    },
    async resolve(_, { id, input }, context) {
      const faults = checkWait(input.waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      const run = await context.load.run.find(rowId('WorkflowRun', id));
      if (!run) return NO_SUCH_RUN;
      const answer = { ...input, pauseId: rowId('Pause', input.pauseId) };
      const result = await answerPause(context.services, run, answer, context.caller);
      return settled(context, result, input.waitSeconds);
    },
  }),
  runRetry: t.field({
    ...requires(
      'administer',
      'Queues a FAILED run again, from its last commit. Errors: NOT_FOUND, CONFLICT.',
    ),
    type: runPayload('runRetry'),
    args: { id: t.arg.id(RUN_ID) },
    async resolve(_, { id }, context) {
      const { services, caller } = context;
      const result = await services.engine.retry(rowId('WorkflowRun', id), causeOf(caller));
      return settled(context, result, 0);
    },
  }),
  runCancel: t.field({
    ...requires(
      'administer',
      'Ends a run for good, with no decision. Errors: NOT_FOUND, INVALID, CONFLICT (it has ended).',
    ),
    type: runPayload('runCancel'),
    args: { id: t.arg.id(RUN_ID), comment: t.arg.string({ description: 'Why. Staff see it.' }) },
    async resolve(_, { id, comment }, context) {
      const faults = checkComment(comment);
      if (faults.length > 0) return refusedAll(faults);
      const { services, caller } = context;
      const why = comment?.trim() || undefined;
      const result = await services.engine.cancel(rowId('WorkflowRun', id), why, causeOf(caller));
      return settled(context, result, 0);
    },
  }),
}));
