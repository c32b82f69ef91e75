// Does the steps that are out of date, under the lock. `main.js` starts it as a group's leader.
import { acquireLock } from './lock.js';
import { isCurrent, runAndStamp } from './stamps.js';
import { STEPS } from './steps.js';

function abort() {
  process.kill(-process.pid, 'SIGKILL');
}

let release = () => {};
process.on('disconnect', () => {
  try {
    release();
  } finally {
    abort();
  }
});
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
