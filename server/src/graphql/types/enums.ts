import { builder } from '../builder.ts';

/** An enum from its values' descriptions. A value stands in the schema in upper case. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
) {
  const entries = Object.entries<string>(values).map(
    ([value, text]) => [value.toUpperCase(), { value: value as Value, description: text }] as const,
  );
  return builder.enumType(name, { description, values: Object.fromEntries(entries) });
}
