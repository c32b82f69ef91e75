import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';
import { type FieldMapping, fromFieldMappings, toFieldMappings } from './mapping/field-mappings.ts';
import type { ReadingOptions } from './options.ts';
import type { Api } from './remote.ts';

const MAPPINGS = `query ImportMappings {
  importMappings {
    name productKey
    reading {
      fields { field header constant units words { word meaning } }
      sheet encoding decimal dateOrder dateSystem range
    }
  }
}`;

const SAVE = `mutation SaveMapping($input: ImportMappingSaveInput!) {
  importMappingSave(input: $input) { userErrors { message } }
}`;

interface Saved {
  name: string;
  productKey: string;
  reading: { fields: FieldMapping[] } & Record<
    'sheet' | 'encoding' | 'decimal' | 'dateOrder' | 'dateSystem' | 'range',
    string | null
  >;
}

/** The API spells `yearly-to-monthly` as YEARLY_TO_MONTHLY, and `1900` as FROM_1900. */
const toEnum = (word: string | undefined) =>
  word?.toUpperCase().replaceAll('-', '_').replace(/^\d/, 'FROM_$&');
const fromEnum = <Word extends string>(name: string) =>
  name
    .replace(/^FROM_/, '')
    .toLowerCase()
    .replaceAll('_', '-') as Word;

export async function fetchMapping(
  api: Api,
  name: string,
): Promise<{ productKey: string; options: ReadingOptions }> {
  const { importMappings } = await api.request<{ importMappings: Saved[] }>(MAPPINGS, {});
  const saved = importMappings.find((it) => it.name === name.trim());
  if (!saved) {
    const names = importMappings.map((it) => it.name);
    throw new OperatorError(
      `There is no saved mapping ${quoted(name)}.${suggestion(name, names)} ` +
        `The saved ones are: ${names.map(quoted).join(', ') || 'none'}.`,
    );
  }
  const { fields, sheet, encoding, decimal, dateOrder, dateSystem, range } = saved.reading;
  const options: ReadingOptions = {
    ...fromFieldMappings(
      fields.map((it) => ({ ...it, units: it.units?.map((unit) => fromEnum(unit)) })),
    ),
    sheet: sheet ?? undefined,
    encoding: encoding ?? undefined,
    decimal: decimal ? fromEnum(decimal) : undefined,
    dateOrder: dateOrder ? fromEnum(dateOrder) : undefined,
    dateSystem: dateSystem ? fromEnum(dateSystem) : undefined,
    range: range ? fromEnum(range) : undefined,
  };
  return { productKey: saved.productKey, options };
}

export async function saveMapping(
  api: Api,
  name: string,
  product: string,
  options: ReadingOptions,
): Promise<void> {
  const reading = {
    fields: toFieldMappings(options).map((it) => ({ ...it, units: it.units.map(toEnum) })),
    sheet: options.sheet,
    encoding: options.encoding,
    decimal: toEnum(options.decimal),
    dateOrder: toEnum(options.dateOrder),
    dateSystem: toEnum(options.dateSystem),
    range: toEnum(options.range),
  };
  type Answer = { importMappingSave: { userErrors: { message: string }[] } };
  const answer = await api.request<Answer>(SAVE, { input: { name, product, reading } });
  const [fault] = answer.importMappingSave.userErrors;
  if (fault) throw new OperatorError(`The mapping is not saved: ${fault.message}`);
}
