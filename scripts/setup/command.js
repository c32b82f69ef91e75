import { spawn } from 'node:child_process';
import { once } from 'node:events';

const TIMEOUT_MS = 20 * 60_000;

/**
 * Runs a command with no input, and throws unless it succeeds.
 * @param {string} command
 * @param {string[]} args
 * @param {{ cwd: string, env: NodeJS.ProcessEnv }} options
 */
export async function runCommand(command, args, { cwd, env }) {
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] });
  const timer = setTimeout(() => child.kill('SIGKILL'), TIMEOUT_MS);
  const fault = await once(child, 'exit').then(
    ([code, signal]) => {
      if (child.killed) return `did not finish in ${TIMEOUT_MS / 60_000} minutes`;
      if (signal) return `was ended by ${signal}`;
      return code === 0 ? undefined : `exited with code ${code}`;
    },
    (error) => `could not be started (${error.message})`,
  );
  clearTimeout(timer);
  if (fault) throw new Error(`\`${[command, ...args].join(' ')}\` in ${cwd} ${fault}.`);
}
