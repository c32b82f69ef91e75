import { getInputTypeSchema } from '@langchain/langgraph/zod/schema';
import { z } from 'zod';
import type { Data } from '../../audit/events.ts';
import type { UserError } from '../../support/errors.ts';
import type { CheckedDefinition } from './check.ts';

const MAX_FAULTS = 20;

export interface InputRules {
  schema: z.ZodType;
  jsonSchema: Data;
}

/** Without a schema of its own, a workflow takes any of its graph's input keys. */
export function inputRulesOf({ input, graph }: CheckedDefinition): InputRules {
  if (input) {
    // A key that the schema would drop in silence is refused instead.
    const isLax = input instanceof z.ZodObject && !input.def.catchall;
    const schema = isLax ? input.strict() : input;
    return { schema, jsonSchema: z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }) };
  }
  const declared = getInputTypeSchema(graph) as z.core.JSONSchema.ObjectSchema | undefined;
  const keys = Object.keys(graph.builder._inputDefinition);
  const properties = Object.fromEntries(
    keys.map((key) => [key, declared?.properties?.[key] ?? {}]),
  );
  const jsonSchema = {
    ...declared,
    type: 'object',
    properties,
    required: [],
    additionalProperties: false,
  };
  return { schema: schemaFrom(jsonSchema), jsonSchema };
}

export function schemaFrom(jsonSchema: Data): z.ZodType {
  return z.fromJSONSchema(jsonSchema);
}

/** Zod's issues, which it must have been asked to give with `reportInput`. */
export function faultsIn(field: string, { issues }: z.ZodError): UserError[] {
  const faults = issues.flatMap((issue): UserError[] => {
    const path = [field, ...issue.path.map(String)];
    const fault = (code: UserError['code'], at: string[], words: string): UserError => ({
      code,
      field: at,
      message: `${at.join('.')}${words}`,
    });
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => fault('UNKNOWN_FIELD', [...path, key], ' is not known.'));
    }
    if (issue.input === undefined) return [fault('REQUIRED', path, ' is required.')];
    return [fault('INVALID', path, `: ${issue.message}`)];
  });
  return faults.slice(0, MAX_FAULTS);
}
