import { createCipheriv, createDecipheriv, type KeyObject } from 'node:crypto';
import { publicRandom } from './random.ts';

// Stored form: a format byte, the nonce, the ciphertext, the tag.
const FORMAT = Buffer.from([1]);
const ALGORITHM = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export const KEY_BYTES = 32;

/** A `KeyObject` is several times faster, for a key that is used more than once. */
type Key = Buffer | KeyObject;

/** `place` is authenticated, so a value copied to another row or column does not decrypt there. */
export function encrypt(key: Key, place: string, clear: Uint8Array | string): Buffer {
  const nonce = publicRandom(NONCE_BYTES);
  const cipher = createCipheriv(ALGORITHM, key, nonce).setAAD(Buffer.from(place));
  return Buffer.concat([FORMAT, nonce, cipher.update(clear), cipher.final(), cipher.getAuthTag()]);
}

export function decrypt(key: Key, place: string, stored: Buffer): Buffer {
  if (stored[0] !== FORMAT[0]) throw new Error(`Unknown encryption format in ${place}`);
  const textStart = FORMAT.length + NONCE_BYTES;
  const nonce = stored.subarray(FORMAT.length, textStart);
  const decipher = createDecipheriv(ALGORITHM, key, nonce, { authTagLength: TAG_BYTES })
    .setAAD(Buffer.from(place))
    .setAuthTag(stored.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(stored.subarray(textStart, -TAG_BYTES)), decipher.final()]);
}
