import { randomFillSync } from 'node:crypto';

const POOL_BYTES = 8_192;
const pool = Buffer.allocUnsafeSlow(POOL_BYTES);
let used = POOL_BYTES;

/**
 * For nonces and ids, and never for a key: the bytes stay in memory. A call to the system's
 * generator costs as much as a small encryption, so this draws many at a time. Copy them at once.
 */
export function publicRandom(count: number): Buffer {
  if (used + count > POOL_BYTES) {
    randomFillSync(pool);
    used = 0;
  }
  used += count;
  return pool.subarray(used - count, used);
}
