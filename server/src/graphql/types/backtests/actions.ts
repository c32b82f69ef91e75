import type { Backtest } from '../../../backtests/jobs/store.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { payloadFor } from '../payload.ts';
import { BacktestRef } from './backtest.ts';
import { FileInput, toBacktestFile } from './file-input.ts';
import { optional } from './optional.ts';

function backtestPayload(mutation: string) {
  const payload = payloadFor<Backtest>(mutation);
  builder.objectField(payload, 'backtest', (t) =>
    t.expose('value', { type: BacktestRef, ...optional('Null if refused.') }),
  );
  return payload;
}

const StartPayload = backtestPayload('backtestStart');
const CancelPayload = backtestPayload('backtestCancel');

const StartInput = builder.inputType('BacktestStartInput', {
  description:
    "A candidate and its cases: a file or, without one, its product's stored applications.",
  fields: (t) => ({
    source: t.string({ required: true, description: 'The candidate policy, as YAML.' }),
    file: t.field({
      type: FileInput,
      description: 'A file, which is deleted when the backtest ends.',
    }),
    lowerIsSafer: t.boolean({
      description: '“A lower score is safer”: the score rises with risk.',
    }),
    createdFrom: t.field({
      type: 'DateTime',
      description: 'Only applications made at or after this time.',
    }),
    createdBefore: t.field({
      type: 'DateTime',
      description: 'Only applications made before this time.',
    }),
  }),
});

builder.mutationFields((t) => ({
  backtestStart: t.field({
    ...requires(
      'editPolicy',
      "Queues a backtest of a policy against its product's live version. It creates no application " +
        'and makes no outside call. Errors: REQUIRED, INVALID, NOT_FOUND (the upload), NOT_ALLOWED.',
    ),
    type: StartPayload,
    // It compiles a policy and reads a file.
    complexity: 200_000,
    args: {
      input: t.arg({ type: StartInput, required: true, description: 'What to test, and on what.' }),
    },
    async resolve(_, { input }, { services, caller }) {
      const file = input.file ? toBacktestFile(input.file) : null;
      const result = await services.backtests.start({ ...input, file }, caller);
      services.auditLog.appended();
      return result;
    },
  }),
  backtestCancel: t.field({
    ...requires(
      'editPolicy',
      'Stops a backtest, on whichever server it runs. Errors: NOT_FOUND, CONFLICT (it has ended).',
    ),
    type: CancelPayload,
    args: { id: t.arg.id({ required: true, description: "The backtest's id." }) },
    async resolve(_, { id }, { services, caller }) {
      const result = await services.backtests.cancel(rowId('Backtest', id), caller);
      services.auditLog.appended();
      return result;
    },
  }),
}));
