import { join } from 'node:path';
import { DATABASE, hasCluster, ROLE } from './cluster.ts';
import { readIfPresent } from './files.ts';
import { readPidFile } from './pid-file.ts';
import { HOST } from './postmaster.ts';
import { isPostgresIn } from './processes.ts';

export function urlOf(password: string, port: number): string {
  return `postgres://${ROLE}:${encodeURIComponent(password)}@${HOST}:${port}/${DATABASE}`;
}

export function hasEmbeddedDatabase(dataDir: string): boolean {
  return hasCluster(join(dataDir, 'postgres'));
}

/** The URL of the Postgres that a server is running in this folder, if there is one. */
export function findRunningPostgres(dataDir: string): string | null {
  const clusterDir = join(dataDir, 'postgres');
  const running = readPidFile(clusterDir);
  const password = readIfPresent(join(dataDir, 'postgres.password'))?.trim();
  if (!running?.isReady || !password || !isPostgresIn(clusterDir, running.pid)) return null;
  return urlOf(password, running.port);
}
