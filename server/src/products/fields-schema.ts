import type { FieldDefinition, FieldValue, Policy } from '../policy/index.ts';
import { FIELD_LIMITS } from '../policy/limits.ts';

type Schema = Record<string, unknown>;

const { wholeDigits, decimalPlaces } = FIELD_LIMITS;
const TOO_LARGE = 10 ** wholeDigits;
/** Something other than spaces, which count as absent, and no NUL. */
const TEXT = '^\\s*[^\\s\\u0000][^\\u0000]*$';

function numberSchema({ type, min, above, max }: FieldDefinition): Schema {
  const sign = Number(min ?? above ?? -1) < 0 ? '-?' : '';
  const decimals = type === 'integer' ? '' : `(\\.[0-9]{1,${decimalPlaces}})?`;
  const lowest = above ?? (min === null ? -TOO_LARGE : null);
  return {
    // Each keyword applies to its own type: the pattern to a string, the bounds to a number.
    type: [type === 'integer' ? 'integer' : 'number', 'string'],
    pattern: `^${sign}[0-9]{1,${wholeDigits}}${decimals}$`,
    minimum: min === null ? undefined : Number(min),
    exclusiveMinimum: lowest === null ? undefined : Number(lowest),
    maximum: max === null ? undefined : Number(max),
    exclusiveMaximum: max === null ? TOO_LARGE : undefined,
  };
}

function valueSchema(field: FieldDefinition): Schema {
  const text = (rules: Schema): Schema => ({ type: 'string', ...rules });
  switch (field.type) {
    case 'money':
    case 'integer':
    case 'number':
    case 'fraction':
      return numberSchema(field);
    case 'boolean':
      return { type: 'boolean' };
    case 'choice':
      return text({ enum: field.choices });
    case 'country':
      return text({ pattern: '^[A-Za-z]{2}$' });
    case 'code':
      return text({
        pattern: '^[A-Za-z0-9]+(-[A-Za-z0-9]+)*$',
        maxLength: FIELD_LIMITS.codeLength,
      });
    case 'date':
      return text({ format: 'date', pattern: '^(?!0000)[0-9]{4}-[0-9]{2}-[0-9]{2}$' });
    case 'email':
      // Not `format: email`, which refuses addresses outside ASCII.
      return text({
        pattern: '^[^\\s@\\u0000]+@[^\\s@.\\u0000]+(\\.[^\\s@.\\u0000]+)+$',
        maxLength: FIELD_LIMITS.emailLength,
      });
    case 'text':
      return text({ pattern: TEXT, maxLength: field.maxLength ?? FIELD_LIMITS.defaultTextLength });
  }
}

function propertyFor(field: FieldDefinition): Schema {
  const schema = valueSchema(field);
  const types = [schema.type].flat();
  // A policy holds its numbers as text, and a form expects to be given numbers.
  const shown = (value: FieldValue) =>
    types.length > 1 && String(Number(value)) === value ? Number(value) : value;
  return {
    title: field.label,
    description: field.description ?? undefined,
    ...schema,
    ...(field.required ? {} : { type: [...types, 'null'] }),
    ...(field.choices && !field.required ? { enum: [...field.choices, null] } : {}),
    default: field.default === null ? undefined : shown(field.default),
    examples: field.example === null ? undefined : [shown(field.example)],
  };
}

/**
 * What `checkFields` takes, in its plain forms: that also forgives spaces around a value and a
 * choice in another case. JSON Schema cannot bound a number that is sent as a string.
 */
export function fieldsSchemaOf({ name, description, fields }: Policy): Schema {
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: name,
    description: description ?? undefined,
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [field.name, propertyFor(field)])),
    required: fields.filter(({ required }) => required).map((field) => field.name),
    additionalProperties: false,
  };
}
