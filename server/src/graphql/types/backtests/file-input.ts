import type { BacktestFile } from '../../../backtests/service.ts';
import type { ColumnPreview } from '../../../import/mapping/preview.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { FileColumnsRef } from '../imports/columns.ts';
import { ReadingInput, toUploadedFile } from '../imports/reading.ts';
import { payloadFor } from '../payload.ts';
import { optional } from './optional.ts';

export const FileInput = builder.inputType('BacktestFileInput', {
  description:
    'An uploaded file and how to read it. Messages name these settings by the words in quotation marks.',
  fields: (t) => ({
    uploadId: t.id({
      required: true,
      description: 'The `id` that `POST /api/backtest-uploads` gave the caller.',
    }),
    reading: t.field({ type: ReadingInput, description: 'What the file does not say itself.' }),
    badColumn: t.string({ description: '“Column that says a loan went bad”: its header.' }),
    badValues: t.stringList({
      description: '“Words for bad”, if that column does not hold yes or no.',
    }),
    goodValues: t.stringList({ description: '“Words for repaid”. Needed with `badValues`.' }),
  }),
});

export function toBacktestFile(input: typeof FileInput.$inferInput): BacktestFile {
  const { uploadId, options } = toUploadedFile(input);
  return {
    uploadId,
    options: {
      ...options,
      badColumn: input.badColumn ?? undefined,
      badValue: input.badValues ?? undefined,
      goodValue: input.goodValues ?? undefined,
    },
  };
}

const Payload = payloadFor<ColumnPreview>('backtestColumns');
builder.objectField(Payload, 'columns', (t) =>
  t.expose('value', { type: FileColumnsRef, ...optional('Null if refused.') }),
);

builder.queryField('backtestColumns', (t) =>
  t.field({
    ...requires(
      'editPolicy',
      "Matches an uploaded file's headers to the decision and monitoring fields of a policy and of " +
        'its live version. Errors: REQUIRED, INVALID, NOT_FOUND, NOT_ALLOWED.',
    ),
    type: Payload,
    // It compiles a policy and reads a file.
    complexity: 200_000,
    args: {
      source: t.arg.string({ required: true, description: 'The candidate policy, as YAML.' }),
      file: t.arg({
        type: FileInput,
        required: true,
        description: 'The file, with the choices made so far.',
      }),
    },
    resolve: (_, { source, file }, { services, caller }) =>
      services.backtests.preview(source, toBacktestFile(file), caller),
  }),
);
