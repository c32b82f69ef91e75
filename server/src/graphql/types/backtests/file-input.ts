import { NIL, validate } from 'uuid';
import type { ColumnPreview, FieldColumn } from '../../../backtests/jobs/request.ts';
import type { UploadedFile } from '../../../backtests/service.ts';
import type { Unit } from '../../../import/cells/conventions.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { describedEnum } from '../enums.ts';
import { FieldDefinitionRef } from '../field-definition.ts';
import { payloadFor } from '../payload.ts';
import { optional } from './optional.ts';

const DecimalMarkRef = describedEnum('DecimalMark', 'What parts a number from its decimals.', {
  point: 'As in 1,234.5.',
  comma: 'As in 1.234,5.',
});
const DateOrderRef = describedEnum('DateOrder', 'How a date such as 03/04/1990 is read.', {
  dmy: 'Day first.',
  mdy: 'Month first.',
});
const DateSystemRef = builder.enumType('DateSystem', {
  description: "Where a spreadsheet's day numbers start.",
  values: {
    FROM_1900: { value: '1900' as const, description: 'As in most spreadsheets.' },
    FROM_1904: { value: '1904' as const, description: 'As in older ones for the Mac.' },
  },
});
const RangeEndRef = describedEnum('RangeEnd', 'The end to take of a range such as 735-739.', {
  low: 'The lower.',
  high: 'The higher.',
});
const UnitRef = describedEnum<Unit>('FractionUnit', 'What a share with no % sign is written in.', {
  percent: '45 means 45%.',
  fraction: '0.45 means 45%.',
});

const ColumnInput = builder.inputType('BacktestColumnInput', {
  description: 'The column that holds a field.',
  fields: (t) => ({
    field: t.string({ required: true, description: "The field's name." }),
    header: t.string({ required: true, description: "The column's header." }),
    unit: t.field({ type: UnitRef, description: 'For a fraction, as `--unit`.' }),
  }),
});

export const FileInput = builder.inputType('BacktestFileInput', {
  description:
    'An uploaded file and how to read it. Messages name these settings as the options of `lendgraph backtest`.',
  fields: (t) => ({
    uploadId: t.id({
      required: true,
      description: 'The `id` that `POST /api/backtest-uploads` gave the caller.',
    }),
    columns: t.field({
      type: [ColumnInput],
      description: "As `--column`: for headers that are not a field's name.",
    }),
    badColumn: t.string({
      description: 'The header of the column that says whether a loan went bad.',
    }),
    badValues: t.stringList({
      description: 'The words in it that mean bad, if it does not hold yes or no.',
    }),
    goodValues: t.stringList({
      description: 'The words in it that mean repaid. Needed with `badValues`.',
    }),
    lowerIsSafer: t.boolean({ description: 'Take a lower score as the safer one.' }),
    encoding: t.string({ description: 'For a file that is not Unicode, such as `windows-1250`.' }),
    decimal: t.field({ type: DecimalMarkRef, description: 'As `--decimal`.' }),
    dateOrder: t.field({ type: DateOrderRef, description: 'As `--date-order`.' }),
    dateSystem: t.field({ type: DateSystemRef, description: 'As `--date-system`.' }),
    range: t.field({ type: RangeEndRef, description: 'As `--range`.' }),
  }),
});

export function toUploadedFile(input: typeof FileInput.$inferInput): UploadedFile {
  const columns = input.columns ?? [];
  return {
    uploadId: validate(input.uploadId) ? input.uploadId.toLowerCase() : NIL,
    options: {
      column: columns.map(({ field, header }) => [field, header]),
      unit: columns.flatMap(({ field, unit }): [string, Unit][] => (unit ? [[field, unit]] : [])),
      badColumn: input.badColumn ?? undefined,
      badValue: input.badValues ?? undefined,
      goodValue: input.goodValues ?? undefined,
      lowerIsSafer: input.lowerIsSafer ?? undefined,
      encoding: input.encoding ?? undefined,
      decimal: input.decimal ?? undefined,
      dateOrder: input.dateOrder ?? undefined,
      dateSystem: input.dateSystem ?? undefined,
      range: input.range ?? undefined,
    },
  };
}

const FieldColumnRef = builder.objectRef<FieldColumn>('BacktestFieldColumn').implement({
  description: 'A field that a backtest reads, and its column.',
  fields: (t) => ({
    field: t.expose('field', {
      type: FieldDefinitionRef,
      description: 'The field. Here it is `required` only if a rule of the candidate needs it.',
    }),
    header: t.exposeString('header', optional('The header of its column, if it has one.')),
    suggestion: t.exposeString(
      'suggestion',
      optional('Otherwise an unused header that is much like its name.'),
    ),
  }),
});

const PreviewRef = builder.objectRef<ColumnPreview>('BacktestColumns').implement({
  description: "How a file's columns would be read. It has no cell from under the header.",
  fields: (t) => ({
    headers: t.exposeStringList('headers', { description: "The file's headers, in order." }),
    headerLine: t.exposeInt('headerLine', { description: 'The line that they are on.' }),
    fields: t.expose('fields', {
      type: [FieldColumnRef],
      description: 'The decision and monitoring fields of the candidate and of the live version.',
    }),
    problems: t.exposeStringList('problems', {
      description: 'What `backtestStart` would refuse. Empty when it can start.',
    }),
    warnings: t.exposeStringList('warnings', { description: 'What a person should check.' }),
  }),
});

const Payload = payloadFor<ColumnPreview>('backtestColumns');
builder.objectField(Payload, 'columns', (t) =>
  t.expose('value', { type: PreviewRef, ...optional('Null if refused.') }),
);

builder.queryField('backtestColumns', (t) =>
  t.field({
    ...requires(
      'editPolicy',
      "Matches an uploaded file's headers to a policy's fields. Errors: REQUIRED, INVALID, NOT_FOUND, NOT_ALLOWED.",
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
      services.backtests.preview(source, toUploadedFile(file), caller),
  }),
);
