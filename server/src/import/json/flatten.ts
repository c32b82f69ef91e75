import { quoted } from '../../policy/text.ts';
import type { CellKind } from '../table.ts';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,:"[\]{}]+/g;
const MAX_DEPTH = 20;

export type Flat = Map<string, { text: string; kind?: CellKind }>;

/**
 * A record's values by their paths, such as `applicant.name`, or the record's fault. It reads the
 * source and not the parsed value, in which a number is a float and a repeated key is gone.
 */
export function flatten(text: string): Flat | string {
  if (text === '') return 'The list has no end, so the file is cut short. Export it again.';
  try {
    // Python writes these words bare, and inside a string the change harms nothing.
    JSON.parse(text.replace(/(?<=[\s:,[])(NaN|-?Infinity)\b/g, 'null'));
  } catch {
    return 'The record is not valid JSON. Check its quotes, commas and brackets.';
  }
  if (!text.startsWith('{')) return 'The record is not an object, such as {"amount": 1200}.';
  const flat: Flat = new Map();
  const path: string[] = [];
  let key: string | null = null;
  let listDepth = 0;
  for (const token of text.slice(1, -1).match(TOKEN) ?? []) {
    if (listDepth > 0) listDepth += Number(token === '[') - Number(token === ']');
    else if (token === '}') path.pop();
    else if (key === null) key = stringOf(token);
    else {
      const name = path.length > 0 ? [...path, key].join('.') : key;
      if (flat.has(name)) return `The record has the key ${quoted(name)} twice. Keep one.`;
      if (token === '{') path.push(key);
      else flat.set(name, cellOf(token));
      if (path.length > MAX_DEPTH) return `The record has over ${MAX_DEPTH} levels of objects.`;
      if (token === '[') listDepth = 1;
      key = null;
    }
  }
  return flat;
}

function stringOf(token: string): string {
  return (token.includes('\\') ? JSON.parse(token) : token.slice(1, -1)).trim();
}

function cellOf(token: string): { text: string; kind?: CellKind } {
  if (token.startsWith('"')) return { text: stringOf(token) };
  if (token === '[') return { text: '[…]', kind: 'list' };
  if (token === 'null' || token === 'NaN') return { text: '' };
  return token === 'true' || token === 'false' ? { text: token } : { text: token, kind: 'number' };
}
