import type { FieldDefinition } from '#lib/api/fragments.ts';
import { valueOfText } from '#lib/format/fields.ts';

/** The fields whose text differs from their value. One that was emptied is null, which removes it. */
export function changedFields(
  definitions: FieldDefinition[],
  values: Record<string, unknown>,
  texts: Record<string, string>,
): Record<string, string | boolean | null> {
  const changed = definitions.filter(
    ({ name }) => name in texts && texts[name]?.trim() !== String(values[name] ?? '').trim(),
  );
  return Object.fromEntries(changed.map((it) => [it.name, valueOfText(it, texts[it.name])]));
}
