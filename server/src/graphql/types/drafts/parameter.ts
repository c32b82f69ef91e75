import type { ParameterDefinition } from '../../../policy/index.ts';
import { builder } from '../../builder.ts';
import { FormatRef } from '../stage-result.ts';

const VALUE = 'A number is an exact string.';

const OverrideRef = builder
  .objectRef<ParameterDefinition['overrides'][number]>('ParameterOverride')
  .implement({
    description: "A parameter's value for one value of a field.",
    fields: (t) => ({
      key: t.exposeString('key', { description: "The field's value, such as `CH`." }),
      value: t.expose('value', { type: 'JSON', description: `What applies there. ${VALUE}` }),
    }),
  });

export const ParameterRef = builder.objectRef<ParameterDefinition>('Parameter').implement({
  description: 'A named threshold or list of a policy.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What rules call it.' }),
    label: t.exposeString('label', { description: 'Its name for a person.' }),
    description: t.exposeString('description', { nullable: true, description: 'What it is for.' }),
    format: t.expose('format', { type: FormatRef, description: 'How to show it.' }),
    value: t.expose('value', { type: 'JSON', description: `Its general value. ${VALUE}` }),
    by: t.exposeString('by', { nullable: true, description: 'The field that picks an override.' }),
    overrides: t.expose('overrides', { type: [OverrideRef], description: 'Its other values.' }),
  }),
});

export const ParameterChangeInput = builder.inputType('ParameterChangeInput', {
  description: 'A new value for a parameter.',
  fields: (t) => ({
    name: t.string({ required: true, description: "The parameter's name." }),
    override: t.string({ description: 'The key of an override, to change that instead.' }),
    value: t.field({ type: 'JSON', required: true, description: "Of the parameter's own type." }),
  }),
});
