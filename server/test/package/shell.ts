import { delimiter, join } from 'node:path';
import { vi } from 'vitest';
import { launch } from '../support/process.ts';

export const ROOT = join(import.meta.dirname, '../../..');

/** A user's environment: the system's Node and npm, and nothing that npm or vitest has added. */
export const USERS_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|VITEST|NODE_ENV$|INIT_CWD$|DATABASE_URL$|MASTER_KEY$|DATA_DIR$)/.test(name) ||
        /^npm_config_(registry|.*proxy|ca|cafile|cache|userconfig)$/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** What a command printed. It must succeed. */
export async function run(command, options) {
  const { code, stdout, stderr } = await launch(command, { env: USERS_ENV, ...options }).ended;
  if (code !== 0) throw new Error(`${command.join(' ')} ended with ${code}:\n${stdout}${stderr}`);
  return stdout.trim();
}

export async function launchServer(command, options) {
  const started = launch(command, { env: USERS_ENV, ...options });
  const url = await Promise.race([
    vi.waitUntil(() => /ready at (\S+)\n/.exec(started.output.stdout)?.[1], { timeout: 120_000 }),
    started.ended.then(({ stderr }) => Promise.reject(new Error(`The server ended: ${stderr}`))),
  ]);
  return { ...started, url };
}
