import { isMap, parseDocument, visit } from 'yaml';
import type { FieldDefinition, Policy } from '../policy/index.ts';

/** The parts of a policy that have no bearing on an assessment, or only declare. */
const INERT_PARTS = [
  'product',
  'name',
  'description',
  'currency',
  'fields',
  'reasons',
  'review',
  'examples',
];

/**
 * The decision fields, required only where a rule may read them. Any mention of a name among the
 * parameters and stages counts, so a field that is read is never missed.
 */
export function decisionFields(policy: Policy): FieldDefinition[] {
  const document = parseDocument(policy.source, { schema: 'failsafe' });
  if (isMap(document.contents)) for (const part of INERT_PARTS) document.delete(part);
  const words = new Set<string>();
  visit(document, {
    Scalar(_, { value }) {
      for (const word of String(value).split(/\W+/)) words.add(word);
    },
  });
  return policy.fields
    .filter((field) => field.class === 'decision')
    .map((field) => ({ ...field, required: field.required && words.has(field.name) }));
}
