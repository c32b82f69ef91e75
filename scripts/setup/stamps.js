import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, STATE_DIR } from './paths.js';

/** @import { Step } from './steps.js' */

/** @param {Step} step */
export function isCurrent(step) {
  const fingerprint = step.fingerprint();
  if (fingerprint === undefined) return true;
  return step.hasOutput() && readIfPresent(stampFile(step))?.toString() === fingerprint;
}

/** @param {Step} step */
export async function runAndStamp(step) {
  // Taken first, so that an edit made during the step is noticed next time.
  const fingerprint = step.fingerprint() ?? '';
  // A step that is cut short has spoilt the old output too.
  rmSync(stampFile(step), { force: true });
  await step.run();
  writeFileSync(stampFile(step), fingerprint);
}

/**
 * Hashes names and contents, not times, which every checkout changes.
 * @param {string} context Whatever else the result depends on.
 * @param {string[]} files Relative to the repository. They need not exist.
 */
export function hashFiles(context, files) {
  const hash = createHash('sha256').update(context);
  for (const file of [...files].sort()) {
    const content = readIfPresent(join(ROOT, file));
    if (content) hash.update(`\0${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/** @param {Step} step */
function stampFile(step) {
  return join(STATE_DIR, `${step.name}.stamp`);
}

/** @param {string} file */
function readIfPresent(file) {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    if (code === 'ENOENT' || code === 'EISDIR') return undefined;
    throw error;
  }
}
