import { may } from '../../../access/viewer.ts';
import { NO_SUCH_RUN } from '../../../engine/engine.ts';
import type { Run } from '../../../engine/workflow.ts';
import { mayTake } from '../../../reviews/actions.ts';
import { answerPause } from '../../../reviews/answer.ts';
import { answerWorkflow } from '../../../runs/answer.ts';
import { type Result, refused, refusedAll } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { isUnderwriting } from '../../../workflows/underwriting/index.ts';
import { builder } from '../../builder.ts';
import type { Context } from '../../context.ts';
import { forbidden } from '../../errors.ts';
import { clearLoaders } from '../../loaders.ts';
import { requires } from '../../permissions.ts';
import { TermsInput } from '../offers/terms-input.ts';
import { type AnyAction, ResumeActionRef } from '../pause.ts';
import { RUN_ID, runPayload, settled } from '../run-payload.ts';
import { checkWait, DEFAULT_WAIT_SECONDS, WAIT_DESCRIPTION } from '../waiting.ts';

const Input = builder.inputType('RunResumeInput', {
  description: 'An answer to a pause.',
  fields: (t) => ({
    pauseId: t.id({ required: true, description: 'The pause that is being answered.' }),
    action: t.field({ type: ResumeActionRef, required: true, description: 'The answer.' }),
    comment: t.string({
      description:
        'Why. It is stored encrypted, and only staff see it. A correction needs one, as does ' +
        'approving what the policy declined, and any decision if the policy says so.',
    }),
    reasonCodes: t.stringList({
      description:
        "For a decline or a counteroffer, codes from the policy. They go before the referral's reasons.",
    }),
    fields: t.field({
      type: 'JSON',
      description:
        'For CORRECT and SUPPLY_INFORMATION, only the fields that change. Null removes one.',
    }),
    evidence: t.string({
      description: 'For CORRECT, what the new value rests on. Lifting a hold needs it.',
    }),
    liftHolds: t.stringList({
      description:
        'For CORRECT, the codes of holds that stand although their rule no longer fires.',
    }),
    requestFields: t.stringList({
      description: 'For REQUEST_INFORMATION, the fields that the submitter is to supply.',
    }),
    message: t.string({
      description: 'For REQUEST_INFORMATION, what is needed. The submitter sees this.',
    }),
    terms: t.field({ type: TermsInput, description: 'For COUNTEROFFER, the terms that differ.' }),
    value: t.field({
      type: 'JSON',
      description: 'For a run that `runStart` started, what its pause asks for, such as a text.',
    }),
    waitSeconds: t.int({ defaultValue: DEFAULT_WAIT_SECONDS, description: WAIT_DESCRIPTION }),
  }),
});

const FOR_ANY_RUN = ['pauseId', 'action', 'comment', 'value', 'waitSeconds'];

function isOfDrafts(action: AnyAction): action is 'EDIT' | 'REGENERATE' {
  return action === 'EDIT' || action === 'REGENERATE';
}

/** A part of the input that the run's workflow does not take is refused, not dropped. */
async function answer(
  { services, caller }: Context,
  run: Run,
  input: typeof Input.$inferInput,
): Promise<Result<Run>> {
  const { action, value = null } = input;
  if (!isUnderwriting(run.workflow)) {
    const [stray] =
      Object.entries(input).find(
        ([name, given]) => !FOR_ANY_RUN.includes(name) && [given ?? []].flat().length > 0,
      ) ?? [];
    if (stray) return refused('INVALID', stray, `${stray} goes only with an underwriting run.`);
    return answerWorkflow(services, run, input, caller);
  }
  if (isOfDrafts(action)) {
    return refused('NOT_ALLOWED', 'action', `An underwriting run does not take ${action}.`);
  }
  if (value !== null) return refused('INVALID', 'value', 'An underwriting run takes no value.');
  return answerPause(services, run, { ...input, action }, caller);
}

builder.mutationField('runResume', (t) =>
  t.field({
    ...requires(
      'submit',
      "Answers a run's pause. A partner may only supply information or withdraw. Errors: " +
        'REQUIRED, INVALID, UNKNOWN_FIELD, NOT_FOUND, CONFLICT (the pause is not open, or ' +
        'someone else has claimed it), NOT_ALLOWED (a hold, or a second approval by the first ' +
        'approver).',
    ),
    type: runPayload('runResume'),
    args: {
      id: t.arg.id(RUN_ID),
      input: t.arg({ type: Input, required: true, description: 'The answer.' }),
    },
    async resolve(_, { id, input }, context) {
      const { load, caller } = context;
      const { action } = input;
      const isAllowed = isOfDrafts(action) ? may(caller, 'review') : mayTake(caller, action);
      if (!isAllowed) throw forbidden(caller, action);
      const faults = checkWait(input.waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      clearLoaders(load);
      const run = await load.run.find(rowId('WorkflowRun', id));
      if (!run) return NO_SUCH_RUN;
      const given = { ...input, pauseId: rowId('Pause', input.pauseId) };
      return settled(context, await answer(context, run, given), input.waitSeconds);
    },
  }),
);
