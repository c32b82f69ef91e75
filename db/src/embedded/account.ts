import { spawnSync } from 'node:child_process';
import { lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { EmbeddedPostgresError } from './error.ts';

export interface Account {
  uid: number;
  gid: number;
}

const LOOKUP_TIMEOUT_MS = 10_000;

/** Who Postgres runs as, since it refuses root. `undefined` means as this process does. */
export function chooseAccount(clusterDir: string): Account | undefined {
  const uid = process.geteuid?.();
  const cluster = statSync(clusterDir, { throwIfNoEntry: false });
  if (uid !== 0) {
    if (!cluster || cluster.uid === uid) return undefined;
    throw new EmbeddedPostgresError(
      `The database in ${clusterDir} belongs to another user (uid ${cluster.uid}). ` +
        'Start Lendgraph as the user who first started it, or set DATA_DIR to another folder.',
    );
  }
  // Keep the owner, so that one start under sudo does not take a user's database from them.
  if (cluster && cluster.uid !== 0) return { uid: cluster.uid, gid: cluster.gid };
  const account = findAccount('postgres') ?? findAccount('nobody');
  if (account) return account;
  throw new EmbeddedPostgresError(
    'Postgres cannot run as root, and this system has no "postgres" or "nobody" user. ' +
      'Start Lendgraph as an ordinary user, or set DATABASE_URL.',
  );
}

/** Makes the account own a folder. The top comes last, so an interrupted handover is redone. */
export function handOver(folder: string, account: Account | undefined): void {
  if (!account || statSync(folder).uid === account.uid) return;
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    lchownSync(join(entry.parentPath, entry.name), account.uid, account.gid);
  }
  lchownSync(`${folder}/.`, account.uid, account.gid);
}

/** The spawn options of every Postgres program. None of our environment reaches it. */
export function runAs(account: Account | undefined) {
  const env = { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' };
  // `spawn` takes signed ids, and on macOS nobody is 2^32 - 2.
  return account ? { env, uid: account.uid | 0, gid: account.gid | 0 } : { env };
}

function findAccount(name: string): Account | undefined {
  const uid = lookUpId('-u', name);
  const gid = lookUpId('-g', name);
  return uid && gid !== undefined ? { uid, gid } : undefined;
}

function lookUpId(flag: '-u' | '-g', name: string): number | undefined {
  const { status, stdout } = spawnSync('id', [flag, name], {
    ...runAs(undefined),
    encoding: 'utf8',
    timeout: LOOKUP_TIMEOUT_MS,
  });
  return status === 0 ? Number(stdout) >>> 0 : undefined;
}
