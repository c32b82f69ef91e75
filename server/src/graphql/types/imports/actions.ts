import type { Import } from '../../../import/jobs/store.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { optional } from '../backtests/optional.ts';
import { payloadFor } from '../payload.ts';
import { ImportRef } from './import.ts';
import { FileInput, toUploadedFile } from './reading.ts';

function importPayload(mutation: string) {
  const payload = payloadFor<Import>(mutation);
  builder.objectField(payload, 'import', (t) =>
    t.expose('value', { type: ImportRef, ...optional('Null if refused.') }),
  );
  return payload;
}

const StartPayload = importPayload('importStart');
const CancelPayload = importPayload('importCancel');

const StartInput = builder.inputType('ImportStartInput', {
  description: 'A file of applications for one product.',
  fields: (t) => ({
    product: t.string({ required: true, description: "A product's key." }),
    file: t.field({
      type: FileInput,
      required: true,
      description: 'It is deleted when the import ends.',
    }),
    fileName: t.string({
      required: true,
      description: 'To know the import by. It is stored encrypted.',
    }),
    dryRun: t.boolean({
      description: 'Assess as `applicationDryRun` does. The upload can then be used again.',
    }),
  }),
});

builder.mutationFields((t) => ({
  importStart: t.field({
    ...requires(
      'submit',
      'Queues an import. A row that you have imported from the same file, under the same product ' +
        'and columns, is not submitted again. Errors: INVALID, NOT_FOUND, NOT_ALLOWED.',
    ),
    type: StartPayload,
    // It reads a file.
    complexity: 400_000,
    args: { input: t.arg({ type: StartInput, required: true, description: 'What to import.' }) },
    resolve(_, { input }, context) {
      const request = { ...input, file: toUploadedFile(input.file), isDryRun: !!input.dryRun };
      return announced(context, context.services.imports.start(request, context.caller));
    },
  }),
  importCancel: t.field({
    ...requires(
      'submit',
      'Stops one of your imports. Rows that were on their way may be stored without a result. ' +
        'Errors: NOT_FOUND, CONFLICT (it has ended).',
    ),
    type: CancelPayload,
    args: { id: t.arg.id({ required: true, description: "The import's id." }) },
    resolve: (_, { id }, context) =>
      announced(context, context.services.imports.cancel(rowId('Import', id), context.caller)),
  }),
}));
