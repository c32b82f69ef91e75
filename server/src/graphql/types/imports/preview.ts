import type { RowPreview } from '../../../import/mapping/preview.ts';
import type { Row, RowFault } from '../../../import/rows.ts';
import type { ImportPreview } from '../../../import/service.ts';
import { printable } from '../../../policy/text.ts';
import { builder } from '../../builder.ts';
import { requires } from '../../permissions.ts';
import { optional } from '../backtests/optional.ts';
import { payloadFor } from '../payload.ts';
import { FileColumnsRef } from './columns.ts';
import { FileInput, toUploadedFile } from './reading.ts';

export const RowFaultRef = builder.objectRef<RowFault>('RowFault').implement({
  description: 'Why a row of a file is refused.',
  fields: (t) => ({
    line: t.exposeInt('line', { description: 'The line on which the row starts, from 1.' }),
    column: t.exposeString('column', optional('The header of the cell at fault, if one is.')),
    field: t.string({
      ...optional('The field at fault, if one is.'),
      resolve: ({ field }) => field || null,
    }),
    message: t.exposeString('message', { description: 'The cause, for a person to read.' }),
  }),
});

const RowRef = builder.objectRef<Row>('PreviewRow').implement({
  description: 'A row of a file, as it would be sent.',
  fields: (t) => ({
    line: t.exposeInt('line', { description: 'The line on which it starts.' }),
    fields: t.expose('fields', { type: 'JSON', description: 'The values that could be read.' }),
    faults: t.expose('faults', { type: [RowFaultRef], description: 'Why it would be refused.' }),
  }),
});

const SampleRef = builder.objectRef<RowPreview>('PreviewSample').implement({
  description: 'The top of a file. A clue further down may yet settle a cell that is refused here.',
  fields: (t) => ({
    rows: t.expose('rows', {
      type: [RowRef],
      description: 'The first ten, and the first ten refused.',
    }),
    rowsChecked: t.exposeInt('rowsChecked', { description: 'How many were read: 500 at most.' }),
    rowsRefused: t.exposeInt('rowsRefused', { description: 'How many of those have a fault.' }),
  }),
});

const Payload = payloadFor<ImportPreview>('importPreview');
builder.objectFields(Payload, (t) => ({
  columns: t.field({
    type: FileColumnsRef,
    ...optional('Null if refused.'),
    resolve: ({ value }) => value?.columns,
  }),
  firstRows: t.field({
    type: 'JSON',
    description: 'The cells of the first three rows as a list of lists, each cut to 64 characters.',
    resolve: ({ value }) => value?.firstRows.map((cells) => cells.map((it) => printable(it))) ?? [],
  }),
  sample: t.field({
    type: SampleRef,
    ...optional('Null until the columns have no problem.'),
    resolve: ({ value }) => value?.sample,
  }),
}));

builder.queryField('importPreview', (t) =>
  t.field({
    ...requires('submit', 'Shows how an uploaded file would be read. Errors: INVALID, NOT_FOUND.'),
    type: Payload,
    // It reads a file.
    complexity: 400_000,
    args: {
      product: t.arg.string({ required: true, description: "A product's key." }),
      file: t.arg({
        type: FileInput,
        required: true,
        description: 'The file, with the choices made so far.',
      }),
    },
    resolve: (_, { product, file }, { services, caller }) =>
      services.imports.preview(product, toUploadedFile(file), caller),
  }),
);
