import type { FieldClass, FieldDefinition, FieldType } from '../../policy/index.ts';
import { builder } from '../builder.ts';
import { describedEnum } from './enums.ts';

const FieldTypeRef = describedEnum<FieldType>('FieldType', 'What a field holds.', {
  money: "An amount in the application's currency, never negative.",
  integer: 'A whole number.',
  number: 'A decimal number.',
  fraction: 'A share written as a decimal: 0.45 is 45%.',
  boolean: 'True or false.',
  text: 'Free text.',
  choice: "One of the field's `choices`.",
  country: 'An ISO 3166 alpha-2 code, in any case.',
  code: 'A short code such as `US-NY`, in any case.',
  date: 'A date such as `1990-03-24`.',
  email: 'An email address.',
});

const FieldClassRef = describedEnum<FieldClass>('FieldClass', 'Who and what may read a field.', {
  decision: 'Rules may read it, and it stands in the audit log.',
  identifying: 'Encrypted. No rule reads it, and staff see it only by a recorded reveal.',
  advisory: 'Shown to staff. No rule reads it.',
  monitoring: 'Encrypted, for aggregate reports alone. It is never returned.',
  discard: 'Accepted and never stored.',
});

export const FieldDefinitionRef = builder.objectRef<FieldDefinition>('FieldDefinition').implement({
  description: 'One of the fields that a product takes.',
  fields: (t) => {
    const optional = (description: string) => ({ nullable: true, description }) as const;
    return {
      name: t.exposeString('name', { description: 'Its key in `fields`.' }),
      label: t.exposeString('label', { description: 'Its name for a person.' }),
      description: t.exposeString('description', optional('Help for whoever fills it in.')),
      type: t.expose('type', { type: FieldTypeRef, description: 'What it holds.' }),
      class: t.expose('class', { type: FieldClassRef, description: 'Who and what may read it.' }),
      required: t.exposeBoolean('required', { description: 'Whether it must be given.' }),
      default: t.expose('default', { type: 'JSON', ...optional('What its absence stands for.') }),
      example: t.expose('example', {
        type: 'JSON',
        ...optional("An invented value. A product's examples together make a valid application."),
      }),
      unit: t.exposeString('unit', optional('What a number counts, such as `months`.')),
      min: t.expose('min', { type: 'Decimal', ...optional('The lowest value allowed.') }),
      above: t.expose('above', { type: 'Decimal', ...optional('A value must be above this.') }),
      max: t.expose('max', { type: 'Decimal', ...optional('The highest value allowed.') }),
      maxLength: t.exposeInt('maxLength', optional('The most characters allowed.')),
      choices: t.exposeStringList('choices', optional('The values allowed for a CHOICE.')),
    };
  },
});
