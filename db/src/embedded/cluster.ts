import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { handOver } from './account.ts';
import { EmbeddedPostgresError } from './error.ts';
import { publish, readIfPresent } from './files.ts';
import { LOG_SETTINGS } from './log.ts';
import { clusterName } from './processes.ts';
import { type Runtime, runProgram } from './programs.ts';

export const ROLE = 'lendgraph';
export const DATABASE = 'lendgraph';

const INITDB_ARGS = [
  `--username=${ROLE}`,
  '--encoding=UTF8',
  // Postgres' own locale knows Unicode case, and needs nothing from the system.
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--auth=reject',
];

export function toArguments(settings: Record<string, string>): string[] {
  return Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
}

/** Whether there is a cluster. A folder that holds anything else is refused, never cleared. */
export function hasCluster(clusterDir: string): boolean {
  if (existsSync(join(clusterDir, 'PG_VERSION'))) return true;
  if (!existsSync(clusterDir) || readdirSync(clusterDir).length === 0) return false;
  throw new EmbeddedPostgresError(
    `${clusterDir} is not empty and holds no Postgres database. ` +
      'Move it away, or set DATA_DIR to another folder.',
  );
}

/** Builds the cluster under another name, so that an interrupted start leaves no half of one. */
export async function createCluster(
  runtime: Runtime,
  clusterDir: string,
  options: { isDurable: boolean },
): Promise<void> {
  // The name is new each time because the initdb of a killed start may still be writing.
  const draft = mkdtempSync(draftPrefix(clusterDir));
  try {
    handOver(draft, runtime.account);
    await runProgram(runtime, 'create its data files', {
      program: 'initdb',
      clusterDir: draft,
      args: options.isDurable ? INITDB_ARGS : [...INITDB_ARGS, '--no-sync'],
    });
    writeFileSync(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n', {
      flush: true,
    });
    await runSql(runtime, draft, 'create the database', `CREATE DATABASE ${DATABASE}`);
    publish(draft, clusterDir);
  } finally {
    removeDrafts(clusterDir);
  }
}

export function removeDrafts(clusterDir: string): void {
  const dataDir = dirname(clusterDir);
  const prefix = basename(draftPrefix(clusterDir));
  for (const name of readdirSync(dataDir).filter((each) => each.startsWith(prefix))) {
    try {
      rmSync(join(dataDir, name), { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // An orphaned initdb is still filling it. It is in nobody's way, and goes at the next start.
    }
  }
}

/** Reads the password, or sets a new one if its file is missing. Postgres must not be running. */
export async function ensurePassword(
  runtime: Runtime,
  clusterDir: string,
  passwordFile: string,
): Promise<string> {
  const stored = readIfPresent(passwordFile)?.trim();
  if (stored) return stored;
  const password = randomBytes(32).toString('hex');
  // The file comes last: once it exists, Postgres knows the password in it.
  await runSql(
    runtime,
    clusterDir,
    'set its password',
    `ALTER ROLE ${ROLE} PASSWORD '${password}'`,
  );
  const draft = `${passwordFile}.draft`;
  writeFileSync(draft, `${password}\n`, { mode: 0o600, flush: true });
  publish(draft, passwordFile);
  return password;
}

function draftPrefix(clusterDir: string): string {
  return `${clusterDir}.draft-`;
}

/** Single-user mode needs neither a port nor a password. */
function runSql(runtime: Runtime, clusterDir: string, purpose: string, sql: string): Promise<void> {
  const settings = { ...LOG_SETTINGS, exit_on_error: 'on', cluster_name: clusterName(clusterDir) };
  return runProgram(runtime, purpose, {
    program: 'postgres',
    clusterDir,
    args: ['--single', ...toArguments(settings), 'postgres'],
    input: `${sql}\n`,
  });
}
