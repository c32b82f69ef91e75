import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../..');
export const BUNDLED_NODE = join(ROOT, 'node_modules/.bin/node');
/** Stamps and the lock. When pnpm clears node_modules, it spares dot-folders that are not its own. */
export const STATE_DIR = join(ROOT, 'node_modules/.lendgraph-setup');
