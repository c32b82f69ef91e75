import type { UserError } from '../api/action.svelte.ts';
import { formatPlain, humanize, isRecord } from '../format/words.ts';

export interface Control {
  /** The property that it gives. Null if it gives the whole value. */
  key: string | null;
  /** Where the API reports its errors. */
  path: string;
  label: string;
  hint: string | undefined;
  optional: boolean;
  /** What is typed into `any` is JSON if it reads as that, and text otherwise. */
  kind: 'text' | 'number' | 'choice' | 'json' | 'any';
  choices: { label: string; value: unknown }[];
}

const KINDS = new Map<unknown, Control['kind']>([
  ['string', 'text'],
  ['number', 'number'],
  ['integer', 'number'],
  [undefined, 'any'],
]);
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

function controlOf(given: unknown, root: string, key: string | null, optional: boolean): Control {
  const schema = isRecord(given) ? given : {};
  const listed = schema.type === 'boolean' ? [true, false] : schema.enum;
  const choices = Array.isArray(listed) ? listed : [];
  const kind = choices.length > 0 ? 'choice' : (KINDS.get(schema.type) ?? 'json');
  const form = { json: 'Write it as JSON.', any: 'Text, a number or JSON.' }[kind as string];
  return {
    key,
    path: key === null ? root : `${root}.${key}`,
    label: textOf(schema.title) ?? humanize(key ?? root),
    hint: [textOf(schema.description), form].filter(Boolean).join(' ') || undefined,
    optional,
    kind,
    choices: choices.map((value) => ({ value, label: formatPlain(value) })),
  };
}

/** The form for a JSON Schema: a control for each property of an object, or else one for it all. */
export function controlsOf(schema: unknown, root: string): Control[] {
  if (!isRecord(schema) || !isRecord(schema.properties)) {
    return [controlOf(schema, root, null, false)];
  }
  const required: unknown[] = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries(schema.properties).map(([key, property]) =>
    controlOf(property, root, key, !required.includes(key)),
  );
}

function read({ kind, choices }: Control, text: string): { value: unknown } | { problem: string } {
  if (kind === 'text') return { value: text };
  if (kind === 'choice') return { value: choices[Number(text)]?.value };
  if (kind === 'number') {
    const problem = 'Write a number, like 1250.5, with no commas.';
    return NUMBER.test(text.trim()) ? { value: Number(text) } : { problem };
  }
  try {
    return { value: JSON.parse(text) };
  } catch {
    return kind === 'any' ? { value: text } : { problem: 'This is not JSON.' };
  }
}

/** What was typed, by each control's path, as the value to send. A blank control is left out. */
export function typedValue(
  controls: Control[],
  texts: Record<string, string>,
): { value: unknown; errors: UserError[] } {
  const errors: UserError[] = [];
  const entries = controls.flatMap((control): [string | null, unknown][] => {
    const text = texts[control.path] ?? '';
    if (!text.trim()) return [];
    const found = read(control, text);
    if ('value' in found) return [[control.key, found.value]];
    errors.push({ field: [control.path], message: found.problem });
    return [];
  });
  const isWhole = controls[0]?.key === null;
  return { value: isWhole ? entries[0]?.[1] : Object.fromEntries(entries), errors };
}
