import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Policy } from '../policy/index.ts';
import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';
import { compileFile } from './policy-file.ts';

const FOLDER = fileURLToPath(new URL('../../products', import.meta.url));
const EXTENSION = '.yaml';

function shippedKeys(): string[] {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(EXTENSION));
  return names.map((name) => name.slice(0, -EXTENSION.length)).sort();
}

export function shippedPolicy(key: string): Policy {
  const keys = shippedKeys();
  const path = join(FOLDER, key + EXTENSION);
  if (keys.includes(key)) return compileFile(path, readFileSync(path, 'utf8'));
  throw new OperatorError(
    `There is no shipped product ${quoted(key)}.${suggestion(key, keys)} ` +
      `The products are: ${keys.join(', ')}. For a policy of your own, name its file.`,
  );
}

export function shippedPolicies(): Policy[] {
  return shippedKeys().map(shippedPolicy);
}
