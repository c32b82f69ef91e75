import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { EmbeddedPostgresError, messageOf } from './error.ts';
import { flush, publish } from './files.ts';

const DEFAULT_CACHE_DIR = '/var/cache/lendgraph';
const DRAFT_PREFIX = '.draft-';
const ABANDONED_AFTER_MS = 60 * 60_000;

/** A copy of `source` that every user can read and only root can change. Made once per name. */
export function copyToCache(source: string, name: string): string {
  const cacheDir = resolve(process.env.LENDGRAPH_CACHE_DIR || DEFAULT_CACHE_DIR);
  const target = join(cacheDir, name);
  try {
    makePublicFolder(cacheDir);
    const { uid, mode } = statSync(cacheDir);
    if (uid !== 0 || mode & 0o022) throw new Error('users other than root can write there');
    removeAbandonedDrafts(cacheDir);
    if (!existsSync(target)) copyAtomically(source, target);
    return target;
  } catch (cause) {
    throw new EmbeddedPostgresError(
      `Postgres runs as an unprivileged user, who cannot reach ${source}, and it cannot be ` +
        `copied to ${cacheDir} (${messageOf(cause)}). Set LENDGRAPH_CACHE_DIR to a folder that ` +
        'all can read and only root can write, or start Lendgraph as an ordinary user.',
      { cause },
    );
  }
}

/** Opens up the folders that it creates, whatever the umask, and no others. */
function makePublicFolder(folder: string): void {
  if (existsSync(folder)) return;
  makePublicFolder(dirname(folder));
  mkdirSync(folder, { recursive: true });
  chmodSync(folder, 0o755);
}

function removeAbandonedDrafts(cacheDir: string): void {
  for (const name of readdirSync(cacheDir).filter((each) => each.startsWith(DRAFT_PREFIX))) {
    const draft = join(cacheDir, name);
    const stats = statSync(draft, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) {
      rmSync(draft, { recursive: true, force: true });
    }
  }
}

function copyAtomically(source: string, target: string): void {
  const draft = mkdtempSync(join(dirname(target), DRAFT_PREFIX));
  try {
    copyTree(source, draft);
    publish(draft, target);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    // Another server may have finished the same copy first.
    if (!existsSync(target)) throw error;
  }
}

function copyTree(source: string, target: string): void {
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const from = join(source, entry.name);
    const to = join(target, entry.name);
    if (entry.isSymbolicLink()) {
      symlinkSync(readlinkSync(from), to);
    } else if (entry.isDirectory()) {
      mkdirSync(to, { mode: 0o700 });
      copyTree(from, to);
    } else {
      copyFileSync(from, to);
      // A copy made by root keeps the original's owner.
      chownSync(to, 0, 0);
      chmodSync(to, statSync(from).mode & 0o100 ? 0o755 : 0o644);
      flush(to);
    }
  }
  chmodSync(target, 0o755);
  flush(target);
}
