import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../support/errors.ts';
import { KEY_BYTES } from './cipher.ts';

export const KEY_FILE = 'master.key';
/** Exists only during a rotation. */
export const NEXT_KEY_FILE = 'master.key.next';

/** Reads the master key in the data folder, and makes it on first use. */
export function masterKeyIn(dataDir: string, file: string = KEY_FILE): Buffer {
  return findMasterKey(dataDir, file) ?? storeMasterKey(dataDir, randomBytes(KEY_BYTES), file);
}

export function findMasterKey(folder: string, file: string = KEY_FILE): Buffer | null {
  const path = join(folder, file);
  return existsSync(path) ? read(path) : null;
}

/**
 * Returns the key that the file then holds. A link is atomic and never replaces, so servers that
 * start together agree on one whole key.
 */
export function storeMasterKey(folder: string, key: Buffer, file: string = KEY_FILE): Buffer {
  const path = join(folder, file);
  const draft = `${path}.${randomUUID()}`;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(draft, `${key.toString('base64')}\n`, { mode: 0o600, flush: true });
    linkSync(draft, path);
  } catch (error) {
    if (!existsSync(path)) {
      const cause = error instanceof Error ? error.message : error;
      throw new OperatorError(`Cannot make a master key (${cause}). Set DATA_DIR or MASTER_KEY.`);
    }
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
  return read(path);
}

function read(path: string): Buffer {
  const key = Buffer.from(readFileSync(path, 'utf8').trim(), 'base64');
  if (key.length !== KEY_BYTES) {
    throw new OperatorError(`${path} does not hold ${KEY_BYTES} bytes in base64. Restore it.`);
  }
  return key;
}
