import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { EmbeddedPostgresError } from './error.ts';
import { readIfPresent } from './files.ts';
import { isPostgresIn } from './processes.ts';

const PID_FILE = 'postmaster.pid';
const PORT_LINE = 3;
const STATUS_LINE = 7;

export function readPidFile(
  clusterDir: string,
): { pid: number; port: number; isReady: boolean } | undefined {
  const lines = readIfPresent(join(clusterDir, PID_FILE))?.split('\n');
  return (
    lines && {
      pid: Number(lines[0]),
      port: Number(lines[PORT_LINE]),
      isReady: lines[STATUS_LINE]?.trim() === 'ready',
    }
  );
}

/**
 * Call once our own processes are gone. Postgres takes a zombie or a reused pid for a live server,
 * so the file must go. Its second guard, shared memory that is still attached, stays in force.
 */
export function removeStalePidFile(clusterDir: string): void {
  const pid = readPidFile(clusterDir)?.pid;
  if (pid && isPostgresIn(clusterDir, pid)) {
    throw new EmbeddedPostgresError(
      `A Postgres that Lendgraph did not start is running in ${clusterDir} (process ${pid}). ` +
        'Stop it, or set DATABASE_URL to use it.',
    );
  }
  rmSync(join(clusterDir, PID_FILE), { force: true });
}
