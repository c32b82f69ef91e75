import { builder } from '../builder.ts';

/** An enum from its values' descriptions. `editPolicy` stands in the schema as EDIT_POLICY. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
) {
  const entries = Object.entries<string>(values).map(
    ([value, text]) => [upperSnake(value), { value: value as Value, description: text }] as const,
  );
  return builder.enumType(name, { description, values: Object.fromEntries(entries) });
}

function upperSnake(value: string): string {
  return value.replace(/([a-z])([A-Z])/g, '$1_$2').toUpperCase();
}
