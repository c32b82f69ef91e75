import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url));

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lendgraph-scratch-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The real CLI in a process of its own, with only these settings. */
export function lendgraph(args, env = {}) {
  return launch([process.execPath, MAIN, ...args], { env: { PATH: process.env.PATH, ...env } });
}

/** A process whose output is kept, and which is stopped when the test ends. */
export function launch([program, ...args], options) {
  const child = spawn(program, args, options);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  onTestFinished(async () => {
    child.kill('SIGTERM');
    await ended;
  });
  return { child, output, ended };
}

/** `lendgraph serve`, once it says that it is ready. */
export async function serve(env, args = []) {
  const started = lendgraph(['serve', ...args], { PORT: '0', ...env });
  const url = await new Promise((resolve, reject) => {
    started.child.stdout.on('data', () => {
      const found = /ready at (\S+)\n[\s\S]*-d '.*'\n/.exec(started.output.stdout);
      if (found) resolve(found[1]);
    });
    started.ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  return { ...started, url };
}
