// Does the steps that are out of date, under the lock. `main.js` starts it as a group's leader.
import { acquireLock } from './lock.js';
import { isCurrent, runAndStamp } from './stamps.js';
import { STEPS } from './steps.js';

const GRACE_MS = 2000;

let release = () => {};

/** Ends the whole group. It blocks, so that no further step can begin meanwhile. */
function abort() {
  // Ask first, and outlive the asking: an npx that is killed outright leaves a lock of its own.
  process.on('SIGTERM', () => {});
  process.kill(-process.pid, 'SIGTERM');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, GRACE_MS);
  try {
    release();
  } finally {
    process.kill(-process.pid, 'SIGKILL');
  }
}

process.on('disconnect', abort);
// The parent may have died while this file was loading.
if (!process.connected) abort();

try {
  release = await acquireLock({ onLost: abort });
  for (const step of STEPS) {
    // Asked again, because the run that we waited for has usually done the work.
    if (!isCurrent(step)) await runAndStamp(step);
  }
} catch (error) {
  console.error(`Setup failed: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
release();
process.exit();
