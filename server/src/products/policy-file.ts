import { buffer } from 'node:stream/consumers';
import { openFile } from '../import/file.ts';
import { compilePolicy, type Policy, PolicyError, type PolicyFault } from '../policy/index.ts';
import { OperatorError } from '../support/errors.ts';

const UTF16_MARKS: Record<string, string | undefined> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** The same text, and so the same hash, whatever byte-order mark and line ends an editor gave it. */
export async function readPolicyText(path: string): Promise<string> {
  const bytes = await buffer((await openFile(path, 'a policy file'))());
  const encoding = UTF16_MARKS[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new OperatorError(`${path} is not in UTF-8. Save it as UTF-8.`);
  }
}

/** In the form that editors and CI logs link to. */
export function placeFault(path: string, { line, column, message }: PolicyFault): string {
  return `${path}:${line}:${column}: ${message}`;
}

export async function policyInFile(path: string): Promise<Policy> {
  return compileFile(path, await readPolicyText(path));
}

export function compileFile(path: string, source: string): Policy {
  try {
    return compilePolicy(source);
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    throw new OperatorError(error.faults.map((fault) => placeFault(path, fault)).join('\n'));
  }
}
