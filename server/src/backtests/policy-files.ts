import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { openFile } from '../import/file.ts';
import { compilePolicy, type Policy, PolicyError } from '../policy/index.ts';
import { quoted, suggestion } from '../policy/text.ts';
import { OperatorError } from '../support/errors.ts';

const SHIPPED_FOLDER = fileURLToPath(new URL('../../products', import.meta.url));

export async function policyInFile(path: string): Promise<Policy> {
  const bytes = await openFile(path, 'a policy file');
  try {
    return compilePolicy(await text(bytes()));
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    const lines = error.faults.map((it) => `${path}:${it.line}:${it.column}: ${it.message}`);
    throw new OperatorError(lines.join('\n'));
  }
}

/** Compiles this one alone, and loads no database code, so that the command starts quickly. */
export async function shippedPolicy(key: string): Promise<Policy> {
  const names = (await readdir(SHIPPED_FOLDER)).filter((name) => name.endsWith('.yaml'));
  const keys = names.map((name) => name.slice(0, -'.yaml'.length)).sort();
  if (keys.includes(key)) return policyInFile(join(SHIPPED_FOLDER, `${key}.yaml`));
  throw new OperatorError(
    `There is no shipped product ${quoted(key)}.${suggestion(key, keys)} ` +
      `The products are: ${keys.join(', ')}. For a policy of your own, name its file.`,
  );
}
