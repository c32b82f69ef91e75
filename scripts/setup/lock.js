import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { STATE_DIR } from './paths.js';

const CLAIMS_DIR = join(STATE_DIR, 'claims');
const HEARTBEAT_MS = 1000;
const STALE_AFTER_MS = 10_000;
const RETRY_MS = 200;
const WAIT_TIMEOUT_MS = 60 * 60_000;

/**
 * Node 20 has no file lock. Instead each run writes a claim, then looks for others, and steps back
 * if it sees one: of two runs, the later always sees the earlier. No name is used twice, so
 * clearing a dead run's claim cannot remove a live one's.
 *
 * @param {{ onLost: () => void }} handlers `onLost`: we stalled, and another run took over.
 * @returns {Promise<() => void>} Releases the lock.
 */
export async function acquireLock({ onLost }) {
  const claim = await waitForTurn();
  const heartbeat = setInterval(() => {
    try {
      utimesSync(claim, new Date(), new Date());
    } catch {
      console.error('Setup lost its lock. Run the command again.');
      onLost();
    }
  }, HEARTBEAT_MS);
  return () => {
    clearInterval(heartbeat);
    rmSync(claim, { force: true });
  };
}

async function waitForTurn() {
  mkdirSync(CLAIMS_DIR, { recursive: true });
  const deadline = performance.now() + WAIT_TIMEOUT_MS;
  for (let attempt = 1; performance.now() < deadline; attempt++) {
    const claim = join(CLAIMS_DIR, randomUUID());
    writeFileSync(claim, '');
    if (!hasRival(claim)) return claim;
    rmSync(claim);
    // One refusal can be a mere tie with another newcomer.
    if (attempt === 2) console.error('Waiting for another setup in this folder...');
    await sleep(RETRY_MS * (0.5 + Math.random()));
  }
  throw new Error('another setup in this folder did not finish. Stop it, and try again.');
}

/** @param {string} ownClaim */
function hasRival(ownClaim) {
  for (const name of readdirSync(CLAIMS_DIR)) {
    const claim = join(CLAIMS_DIR, name);
    const stats = statSync(claim, { throwIfNoEntry: false });
    if (claim === ownClaim || !stats) continue;
    // A claim from the future was left before the clock was set back.
    if (Math.abs(Date.now() - stats.mtimeMs) < STALE_AFTER_MS) return true;
    rmSync(claim, { force: true });
  }
  return false;
}
