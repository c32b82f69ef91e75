import { textFault } from '../../support/text.ts';
import { Exact } from '../exact.ts';
import { POLICY_LIMITS } from '../limits.ts';
import type { Item } from '../source/item.ts';
import { quoted } from '../text.ts';
import type { ParameterDefinition } from '../types.ts';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

type Kind = 'number' | 'text' | 'boolean';

/** Text that means only itself without quotes, inside brackets or out. */
const PLAIN = /^(?!(?:true|false|null)$)[a-z][\w-]*$/i;
const LINE_BREAKING = /[\p{Cc}\u2028\u2029\ufeff]/u;
const WANTED = {
  number: 'a plain number, such as 1250 or 0.45',
  text: `one line of text, of 1 to ${POLICY_LIMITS.textLength} characters`,
  boolean: 'true or false',
};

/** The edit that writes `value` at `place`. Null if it says that already, or after a fault. */
export function rewriteValue(
  source: string,
  place: Item,
  { name, format, listOf }: ParameterDefinition,
  value: unknown,
): Edit | null {
  if (format !== 'list') {
    const kind = format === 'text' || format === 'boolean' ? format : 'number';
    const text = spelled(kind, value);
    if (text === null) return place.fault(`${quoted(name)} must be ${WANTED[kind]}.`);
    if (text === spelled(kind, place.text())) return null;
    const { start, end } = place.span;
    // A block scalar's span takes in the line end, which the next key needs.
    return { start, end: start + source.slice(start, end).trimEnd().length, text };
  }
  const limit = POLICY_LIMITS.valuesPerParameter;
  if (!Array.isArray(value) || value.length > limit) {
    return place.fault(`${quoted(name)} must be a list of at most ${limit} entries.`);
  }
  const kind = listOf ?? (typeof value[0] === 'number' ? 'number' : 'text');
  const entries = value.flatMap((entry) => spelled(kind, entry) ?? []);
  if (entries.length < value.length) {
    return place.fault(`Each entry of ${quoted(name)} must be ${WANTED[kind]}.`);
  }
  return rewriteList(source, place, kind, entries);
}

/** A value as one YAML scalar, made here from its parts: the caller's text is never pasted in. */
function spelled(kind: Kind, value: unknown): string | null {
  if (!['string', 'number', 'boolean'].includes(typeof value)) return null;
  const text = String(value).trim();
  if (kind === 'number') return Exact.parse(text)?.toString() ?? null;
  if (kind === 'boolean') return text === 'true' || text === 'false' ? text : null;
  const fits = text.length > 0 && text.length <= POLICY_LIMITS.textLength;
  if (typeof value !== 'string' || !fits || textFault(text) || LINE_BREAKING.test(text))
    return null;
  return PLAIN.test(text) ? text : JSON.stringify(text);
}

function rewriteList(source: string, place: Item, kind: Kind, entries: string[]): Edit | null {
  const items = place.list(POLICY_LIMITS.valuesPerParameter);
  const before = items.map((item) => spelled(kind, item.text()));
  if (JSON.stringify(before) === JSON.stringify(entries)) return null;
  const { start } = place.span;
  if (source[start] === '[') return { ...place.span, text: `[${entries.join(', ')}]` };

  // In a list of dashes, an entry that stays keeps its lines, and so its comments.
  const lines = new Map<string | null | undefined, string>();
  let end = start;
  for (const [index, { span }] of items.entries()) {
    const lineEnd = span.end - 1 + source.slice(span.end - 1).search(/\r?\n|$/);
    lines.set(before[index], source.slice(end, lineEnd).trimStart());
    end = lineEnd;
  }
  const indent = ' '.repeat(start - source.lastIndexOf('\n', start) - 1);
  const newline = source.includes('\r\n') ? '\r\n' : '\n';
  const kept = entries.map((entry) => lines.get(entry) ?? `- ${entry}`);
  // Dashes may stand level with their key, but brackets may not.
  return { start, end, text: kept.join(newline + indent) || '  []' };
}
