import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Figures } from './load.ts';

export async function measureCeiling(seconds: number): Promise<Figures> {
  const script = fileURLToPath(new URL('../ceiling.ts', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [script, String(seconds)]);
  return JSON.parse(stdout);
}
