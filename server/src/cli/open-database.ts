import { connect, migrateThen, type Queryable } from '@lendgraph/db';
import {
  findRunningPostgres,
  hasEmbeddedDatabase,
  lockDataFolder,
  startEmbeddedPostgres,
} from '@lendgraph/db/embedded';
import { findMasterKey } from '../keys/master-key-file.ts';
import { Vault } from '../keys/vault.ts';
import type { Settings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';

export interface OpenDatabase {
  url: string;
  db: Queryable;
}

/** The server's database, for a command. An embedded one is joined if it runs, and else started. */
export async function openDatabase(
  settings: Settings,
  cleanup: AsyncDisposableStack,
): Promise<OpenDatabase> {
  if (!settings.DATABASE_URL && !hasEmbeddedDatabase(settings.DATA_DIR)) {
    throw new OperatorError(
      `There is no database in ${settings.DATA_DIR}. Set DATA_DIR or DATABASE_URL as the server has it.`,
    );
  }
  const url = await reachOrCreateDatabase(settings, cleanup);
  return { url, db: cleanup.adopt(connect(url), (it) => it.close()).db };
}

/** The database's URL. An embedded one that does not exist is made. */
export async function reachOrCreateDatabase(
  { DATABASE_URL, DATA_DIR: dataDir }: Settings,
  cleanup: AsyncDisposableStack,
): Promise<string> {
  const running = DATABASE_URL ?? findRunningPostgres(dataDir);
  if (running) return running;
  cleanup.adopt(lockDataFolder(dataDir), (lock) => lock.release());
  return cleanup.adopt(await startEmbeddedPostgres({ dataDir }), (it) => it.stop()).url;
}

/** Unlike a server, a command never makes a master key. */
export function masterKeyOf(settings: Settings): Buffer {
  const masterKey = settings.MASTER_KEY ?? findMasterKey(settings.DATA_DIR);
  if (masterKey) return masterKey;
  throw new OperatorError(
    'This needs the master key. Set MASTER_KEY or DATA_DIR as the server has it.',
  );
}

export function openVault(settings: Settings, { url, db }: OpenDatabase): Promise<Vault> {
  const masterKey = masterKeyOf(settings);
  return migrateThen(url, () => Vault.open(db, masterKey));
}
