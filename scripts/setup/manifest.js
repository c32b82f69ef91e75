import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} folder
 * @returns {{ scripts?: Record<string, string>, dependencies?: Record<string, string> }}
 */
export function readManifest(folder) {
  const file = join(folder, 'package.json');
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch (cause) {
    throw new Error(`${file} cannot be read (${cause}).`);
  }
}
