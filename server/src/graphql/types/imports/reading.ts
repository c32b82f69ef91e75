import { NIL, validate } from 'uuid';
import type { UploadedFile } from '../../../import/jobs/uploads.ts';
import { type FieldMapping, fromFieldMappings } from '../../../import/mapping/field-mappings.ts';
import type { ColumnUnit } from '../../../import/mapping/units.ts';
import type { ReadingOptions } from '../../../import/options.ts';
import { builder } from '../../builder.ts';
import { describedEnum } from '../enums.ts';

export const DecimalMarkRef = describedEnum(
  'DecimalMark',
  'What parts a number from its decimals.',
  {
    point: 'As in 1,234.5.',
    comma: 'As in 1.234,5.',
  },
);
export const DateOrderRef = describedEnum('DateOrder', 'How a date such as 03/04/1990 is read.', {
  dmy: 'Day first.',
  mdy: 'Month first.',
});
export const DateSystemRef = builder.enumType('DateSystem', {
  description: "Where a spreadsheet's day numbers start.",
  values: {
    FROM_1900: { value: '1900' as const, description: 'As in most spreadsheets.' },
    FROM_1904: { value: '1904' as const, description: 'As in older ones for the Mac.' },
  },
});
export const RangeEndRef = describedEnum(
  'RangeEnd',
  'The end to take of a range such as 735-739.',
  {
    low: 'The lower.',
    high: 'The higher.',
  },
);

const unit = (value: ColumnUnit, description: string) => ({ value, description });
export const ColumnUnitRef = builder.enumType('ColumnUnit', {
  description: "What a column's numbers are written in.",
  values: {
    PERCENT: unit('percent', '45 means 45%.'),
    FRACTION: unit('fraction', '0.45 means 45%.'),
    THOUSANDS: unit('thousands', '12.5 means 12,500.'),
    YEARLY_TO_MONTHLY: unit('yearly-to-monthly', 'Divided by 12, and money is cut to the cent.'),
    MONTHLY_TO_YEARLY: unit('monthly-to-yearly', 'Multiplied by 12.'),
    YEARS_TO_MONTHS: unit('years-to-months', 'A length in years, for a field in months.'),
    AS_WRITTEN: unit('as-written', "In the field's own unit, whatever the header says."),
  },
});

/** For the input types and for their like in a saved mapping. */
export const DESCRIPTIONS = {
  field: "The field's name.",
  header: "“Column”: its header, unless that is the field's name.",
  constant: '“Same for every row”, in place of a column. In text, `{line}` is the line number.',
  units: '“Unit”: one, or THOUSANDS and one more.',
  words: '“Translated words”: what cells of this column stand for.',
  word: "A cell's whole text, in any case.",
  meaning: "One of the field's values. Empty for no value.",
  fields: 'The fields of which there is anything to say.',
  sheet: "“Sheet”: a worksheet's name, or its number from 1.",
  encoding: '“Encoding”: for a file that is not Unicode, such as `windows-1250`.',
  decimal: '“Decimal mark”.',
  dateOrder: '“Dates”.',
  dateSystem: '“Spreadsheet days count from”.',
  range: '“Of a range, take”.',
};

const WordInput = builder.inputType('WordMeaningInput', {
  description: 'What a word in a file stands for.',
  fields: (t) => ({
    word: t.string({ required: true, description: DESCRIPTIONS.word }),
    meaning: t.string({ required: true, description: DESCRIPTIONS.meaning }),
  }),
});

const FieldInput = builder.inputType('FieldMappingInput', {
  description: 'Where a field comes from, and how it is converted.',
  fields: (t) => ({
    field: t.string({ required: true, description: DESCRIPTIONS.field }),
    header: t.string({ description: DESCRIPTIONS.header }),
    constant: t.string({ description: DESCRIPTIONS.constant }),
    units: t.field({ type: [ColumnUnitRef], description: DESCRIPTIONS.units }),
    words: t.field({ type: [WordInput], description: DESCRIPTIONS.words }),
  }),
});

export const ReadingInput = builder.inputType('FileReadingInput', {
  description: 'How to read a file. Messages name these settings by the words in quotation marks.',
  fields: (t) => ({
    fields: t.field({ type: [FieldInput], description: DESCRIPTIONS.fields }),
    sheet: t.string({ description: DESCRIPTIONS.sheet }),
    encoding: t.string({ description: DESCRIPTIONS.encoding }),
    decimal: t.field({ type: DecimalMarkRef, description: DESCRIPTIONS.decimal }),
    dateOrder: t.field({ type: DateOrderRef, description: DESCRIPTIONS.dateOrder }),
    dateSystem: t.field({ type: DateSystemRef, description: DESCRIPTIONS.dateSystem }),
    range: t.field({ type: RangeEndRef, description: DESCRIPTIONS.range }),
  }),
});

type Reading = typeof ReadingInput.$inferInput | null | undefined;

export function toReadingOptions(reading: Reading): ReadingOptions {
  const fields: FieldMapping[] = reading?.fields ?? [];
  return {
    ...fromFieldMappings(fields),
    sheet: reading?.sheet ?? undefined,
    encoding: reading?.encoding ?? undefined,
    decimal: reading?.decimal ?? undefined,
    dateOrder: reading?.dateOrder ?? undefined,
    dateSystem: reading?.dateSystem ?? undefined,
    range: reading?.range ?? undefined,
    wording: 'form',
  };
}

export function toUploadedFile(file: { uploadId: string; reading?: Reading }): UploadedFile {
  const uploadId = validate(file.uploadId) ? file.uploadId.toLowerCase() : NIL;
  return { uploadId, options: toReadingOptions(file.reading) };
}

export const FileInput = builder.inputType('ImportFileInput', {
  description: 'An uploaded file and how to read it.',
  fields: (t) => ({
    uploadId: t.id({
      required: true,
      description: 'The `id` that `POST /api/import-uploads` gave the caller.',
    }),
    reading: t.field({ type: ReadingInput, description: 'What the file does not say itself.' }),
  }),
});
