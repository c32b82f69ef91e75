import { may } from '../../../access/viewer.ts';
import { toFieldMappings } from '../../../import/mapping/field-mappings.ts';
import {
  deleteMapping,
  listMappings,
  MAX_MAPPINGS,
  type SavedMapping,
} from '../../../import/mapping/saved.ts';
import type { ReadingOptions } from '../../../import/options.ts';
import { rowId } from '../../../support/ids.ts';
import { builder } from '../../builder.ts';
import { announced } from '../../changes.ts';
import { requires } from '../../permissions.ts';
import { optional } from '../backtests/optional.ts';
import { payloadFor } from '../payload.ts';
import {
  ColumnUnitRef,
  DateOrderRef,
  DateSystemRef,
  DESCRIPTIONS,
  DecimalMarkRef,
  RangeEndRef,
  ReadingInput,
  toReadingOptions,
} from './reading.ts';

type FieldMapping = ReturnType<typeof toFieldMappings>[number];

const WordRef = builder.objectRef<FieldMapping['words'][number]>('WordMeaning').implement({
  description: 'What a word in a file stands for.',
  fields: (t) => ({
    word: t.exposeString('word', { description: DESCRIPTIONS.word }),
    meaning: t.exposeString('meaning', { description: DESCRIPTIONS.meaning }),
  }),
});

const FieldMappingRef = builder.objectRef<FieldMapping>('FieldMapping').implement({
  description: 'Where a field comes from, and how it is converted.',
  fields: (t) => ({
    field: t.exposeString('field', { description: DESCRIPTIONS.field }),
    header: t.exposeString('header', optional(DESCRIPTIONS.header)),
    constant: t.exposeString('constant', optional(DESCRIPTIONS.constant)),
    units: t.expose('units', { type: [ColumnUnitRef], description: DESCRIPTIONS.units }),
    words: t.expose('words', { type: [WordRef], description: DESCRIPTIONS.words }),
  }),
});

const ReadingRef = builder.objectRef<ReadingOptions>('FileReading').implement({
  description: 'How to read a file. It can be given as a `FileReadingInput` as it is.',
  fields: (t) => ({
    fields: t.field({
      type: [FieldMappingRef],
      description: DESCRIPTIONS.fields,
      resolve: toFieldMappings,
    }),
    sheet: t.exposeString('sheet', optional(DESCRIPTIONS.sheet)),
    encoding: t.exposeString('encoding', optional(DESCRIPTIONS.encoding)),
    decimal: t.expose('decimal', { type: DecimalMarkRef, ...optional(DESCRIPTIONS.decimal) }),
    dateOrder: t.expose('dateOrder', { type: DateOrderRef, ...optional(DESCRIPTIONS.dateOrder) }),
    dateSystem: t.expose('dateSystem', {
      type: DateSystemRef,
      ...optional(DESCRIPTIONS.dateSystem),
    }),
    range: t.expose('range', { type: RangeEndRef, ...optional(DESCRIPTIONS.range) }),
  }),
});

const MappingRef = builder.objectRef<SavedMapping>('ImportMapping');

builder.node(MappingRef, {
  description:
    'How to read a kind of file, saved by name. Staff share theirs; a partner has its own.',
  id: { resolve: ({ id }) => id },
  async loadWithoutCache(id, { services, caller }) {
    const visible = may(caller, 'submit') ? await listMappings(services, caller) : [];
    return visible.find((it) => it.id === id) ?? null;
  },
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What `--mapping` names it by.' }),
    productKey: t.exposeString('productKey', { description: 'The product that it was saved for.' }),
    reading: t.expose('options', { type: ReadingRef, description: 'Its settings.' }),
    savedAt: t.expose('savedAt', { type: 'DateTime', description: 'When it was last saved.' }),
  }),
});

const SavePayload = payloadFor<SavedMapping>('importMappingSave');
builder.objectField(SavePayload, 'mapping', (t) =>
  t.expose('value', { type: MappingRef, ...optional('Null if refused.') }),
);
const DeletePayload = payloadFor<null>('importMappingDelete');

const SaveInput = builder.inputType('ImportMappingSaveInput', {
  description: 'A mapping and its name.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Up to 100 characters, stored in clear.' }),
    product: t.string({ required: true, description: "A product's key." }),
    reading: t.field({ type: ReadingInput, required: true, description: 'The settings.' }),
  }),
});

builder.queryField('importMappings', (t) =>
  t.field({
    ...requires('submit', `The saved mappings that you can use, by name. ${MAX_MAPPINGS} at most.`),
    type: [MappingRef],
    complexity: { field: 1, multiplier: MAX_MAPPINGS },
    resolve: (_, __, { services, caller }) => listMappings(services, caller),
  }),
);

builder.mutationFields((t) => ({
  importMappingSave: t.field({
    ...requires(
      'submit',
      'Saves a mapping, in place of any of the same name. Errors: REQUIRED, INVALID, NOT_FOUND, NOT_ALLOWED.',
    ),
    type: SavePayload,
    args: { input: t.arg({ type: SaveInput, required: true, description: 'The mapping.' }) },
    resolve(_, { input: { name, product, reading } }, context) {
      const { services, caller } = context;
      return announced(
        context,
        services.imports.saveMapping(name, product, toReadingOptions(reading), caller),
      );
    },
  }),
  importMappingDelete: t.field({
    ...requires('submit', 'Deletes a saved mapping. Errors: NOT_FOUND.'),
    type: DeletePayload,
    args: { id: t.arg.id({ required: true, description: "The mapping's id." }) },
    resolve: (_, { id }, context) =>
      announced(
        context,
        deleteMapping(context.services, rowId('ImportMapping', id), context.caller),
      ),
  }),
}));
