import { startWorkflow } from '../../../runs/start.ts';
import { refused, refusedAll } from '../../../support/errors.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { runPayload, settled } from '../run-payload.ts';
import { checkWait, DEFAULT_WAIT_SECONDS, WAIT_DESCRIPTION } from '../waiting.ts';

const Input = builder.inputType('RunStartInput', {
  description: 'What to run, and on what.',
  fields: (t) => ({
    workflow: t.string({ required: true, description: 'A name from `workflows`.' }),
    applicationId: t.id({
      description: "The application that it works on. The run's data is erased with it.",
    }),
    input: t.field({ type: 'JSON', description: "What the workflow's `inputSchema` describes." }),
    idempotencyKey: t.string({
      description:
        'Makes a retry safe. The same key and body give the first run again, and the same key ' +
        'with another body is a CONFLICT. Each caller has its own keys.',
    }),
    waitSeconds: t.int({ defaultValue: DEFAULT_WAIT_SECONDS, description: WAIT_DESCRIPTION }),
  }),
});

builder.mutationField('runStart', (t) =>
  t.field({
    ...requires(
      'submit',
      'Starts a run of a workflow. Underwriting starts with `applicationSubmit` instead. A ' +
        'partner never sees a run that someone else started. Errors: REQUIRED, INVALID, ' +
        'UNKNOWN_FIELD, NOT_FOUND, CONFLICT, NOT_ALLOWED.',
    ),
    type: runPayload('runStart'),
    args: { input: t.arg({ type: Input, required: true, description: 'What to run.' }) },
    async resolve(_, { input }, context) {
      const { services, load, caller } = context;
      const faults = checkWait(input.waitSeconds);
      if (faults.length > 0) return refusedAll(faults);
      const id =
        typeof input.applicationId === 'string' ? rowId('Application', input.applicationId) : null;
      const application = await load.application.find(id);
      if (id && !application) {
        return refused('NOT_FOUND', 'applicationId', 'There is no application with this id.');
      }
      const started = startWorkflow(services, { ...input, application }, caller);
      return settled(context, await announced(context, started), input.waitSeconds);
    },
  }),
);
