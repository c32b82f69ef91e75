import { fork } from 'node:child_process';
import { once } from 'node:events';
import { isCurrent } from './stamps.js';
import { STEPS } from './steps.js';

/**
 * The work happens in a process group of its own, which ends as soon as either this process or the
 * worker does. So even kill -9 leaves no installer running behind the next run's back.
 */
export async function main() {
  if (STEPS.every(isCurrent)) return;
  const worker = fork(new URL('./worker.js', import.meta.url), {
    detached: true,
    // Stdout belongs to the script that follows.
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  const [code, signal] = await once(worker, 'exit');
  if (worker.pid) killGroup(worker.pid);
  if (signal) throw new Error(`it was ended by ${signal}.`);
  process.exitCode = code;
}

/** @param {number} leaderPid */
function killGroup(leaderPid) {
  try {
    process.kill(-leaderPid, 'SIGKILL');
  } catch {
    // The usual case: nothing is left in it.
  }
}
