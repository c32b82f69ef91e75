import { causeOf } from '../../access/viewer.ts';
import { refusedAll } from '../../support/errors.ts';
import { rowId } from '../../support/ids.ts';
import { checkComment } from '../../support/text.ts';
import { builder } from '../builder.ts';
import { requires } from '../permissions.ts';
import { RUN_ID, runPayload, settled } from './run-payload.ts';

builder.mutationFields((t) => ({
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
