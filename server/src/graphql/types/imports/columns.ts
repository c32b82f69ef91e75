import type { FieldProblem } from '../../../import/columns.ts';
import type { ColumnPreview, FieldColumn } from '../../../import/mapping/preview.ts';
import type { FileFormat } from '../../../import/table.ts';
import { builder } from '../../builder.ts';
import { optional } from '../backtests/optional.ts';
import { describedEnum } from '../enums.ts';
import { FieldDefinitionRef } from '../field-definition.ts';
import { ColumnUnitRef } from './reading.ts';

const FormatRef = describedEnum<FileFormat>('FileFormat', 'What a file is, by its content.', {
  csv: 'Delimited text: CSV or TSV.',
  xlsx: 'A workbook.',
  json: 'JSON or JSON Lines.',
});

const SuggestionRef = builder
  .objectRef<NonNullable<FieldColumn['suggestion']>>('ColumnSuggestion')
  .implement({
    description: "A guess at a field's column. It has no effect until it is given as a setting.",
    fields: (t) => ({
      header: t.exposeString('header', { description: "The column's header." }),
      units: t.expose('units', {
        type: [ColumnUnitRef],
        description: 'What that header calls for.',
      }),
    }),
  });

const FieldColumnRef = builder.objectRef<FieldColumn>('FieldColumn').implement({
  description: 'A field, and its column in a file.',
  fields: (t) => ({
    field: t.expose('field', {
      type: FieldDefinitionRef,
      description: 'The field. In a backtest it is `required` only if a rule needs it.',
    }),
    header: t.exposeString('header', optional('The header of its column, if it has one.')),
    suggestion: t.expose('suggestion', { type: SuggestionRef, ...optional('Otherwise a guess.') }),
    units: t.expose('units', { type: [ColumnUnitRef], description: 'The units that it can take.' }),
    unknownWords: t.exposeStringList('unknownWords', {
      description: 'For a choice, a country or yes or no: words in the first rows that are none.',
    }),
  }),
});

const ProblemRef = builder.objectRef<FieldProblem>('ColumnProblem').implement({
  description: 'Why a file cannot be read with these settings.',
  fields: (t) => ({
    field: t.string({
      ...optional('The field at fault, if one is.'),
      resolve: ({ field }) => field || null,
    }),
    message: t.exposeString('message', {
      description: 'The cause, and the setting that mends it.',
    }),
  }),
});

export const FileColumnsRef = builder.objectRef<ColumnPreview>('FileColumns').implement({
  description: "How a file's columns would be read.",
  fields: (t) => ({
    format: t.expose('format', { type: FormatRef, description: 'What the file is.' }),
    sheet: t.exposeString('sheet', optional('The worksheet that is read.')),
    sheets: t.exposeStringList('sheets', { description: "A workbook's worksheets." }),
    headers: t.exposeStringList('headers', {
      description: 'In order. None until the sheet is settled.',
    }),
    headerLine: t.exposeInt('headerLine', { description: 'The line that they are on.' }),
    fields: t.expose('fields', {
      type: [FieldColumnRef],
      description: 'The fields that are read.',
    }),
    problems: t.expose('problems', {
      type: [ProblemRef],
      description: 'Empty when the work can start.',
    }),
    warnings: t.exposeStringList('warnings', { description: 'What a person should check.' }),
  }),
});
