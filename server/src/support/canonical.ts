import { hash } from 'node:crypto';

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** JSON with sorted keys and no spaces, which is the same however a value was stored or printed. */
function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join()}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys.sort().map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key])}`)}}`;
}

export function digestOf(value: unknown): string {
  return hash('sha256', canonicalJson(value));
}

export interface Difference {
  /** Such as `stages.1.rules.0.outcome`. */
  path: string;
  expected: unknown;
  found: unknown;
}

/** Where two JSON values differ, whatever the order of their keys. */
export function differences(expected: unknown, found: unknown, path = ''): Difference[] {
  if (expected === found) return [];
  if (!isRecord(expected) || !isRecord(found) || Array.isArray(expected) !== Array.isArray(found)) {
    return [{ path, expected, found }];
  }
  const keys = new Set([...Object.keys(expected), ...Object.keys(found)]);
  return [...keys].flatMap((key) =>
    expected[key] === found[key]
      ? []
      : differences(expected[key], found[key], path ? `${path}.${key}` : key),
  );
}
