import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { EmbeddedPostgresError, messageOf } from './error.ts';

const SQLITE_BUSY = 5;
// Without a short wait, two servers that start together can both lose.
const LOCK_TIMEOUT_MS = 500;

/**
 * Claims the data folder for this process, creating it if needed. Node has no `flock`, but SQLite
 * holds an OS file lock during an exclusive transaction, and the OS frees it however we die.
 *
 * Nothing else in this process may open `server.lock`: closing any handle drops a POSIX lock.
 */
export function lockDataFolder(dataDir: string): { release(): void } {
  const database = acquire(resolve(dataDir));
  const release = () => {
    process.off('exit', release);
    if (database.isOpen) database.close();
  };
  // The listener keeps the handle from being garbage-collected, which would free the lock.
  process.on('exit', release);
  return { release };
}

function acquire(folder: string): DatabaseSync {
  const file = join(folder, 'server.lock');
  let database: DatabaseSync | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    // SQLite would quietly open it read-only, and then lock nothing.
    if (existsSync(file)) accessSync(file, constants.W_OK);
    database = new DatabaseSync(file, { timeout: LOCK_TIMEOUT_MS });
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return database;
  } catch (cause) {
    database?.close();
    const isHeld = cause instanceof Error && 'errcode' in cause && cause.errcode === SQLITE_BUSY;
    throw new EmbeddedPostgresError(
      isHeld
        ? `The data folder ${folder} is in use by another Lendgraph server. ` +
            'Stop that server, or set DATA_DIR to another folder.'
        : `The data folder ${folder} cannot be created or written (${messageOf(cause)}). ` +
            'Set DATA_DIR to a folder that this user can write.',
      { cause },
    );
  }
}
