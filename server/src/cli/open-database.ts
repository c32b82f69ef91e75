import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { connect, migrateThen, type Queryable } from '@lendgraph/db';
import {
  findRunningPostgres,
  hasEmbeddedDatabase,
  lockDataFolder,
  startEmbeddedPostgres,
} from '@lendgraph/db/embedded';
import { KEY_FILE, masterKeyIn } from '../keys/master-key-file.ts';
import { Vault } from '../keys/vault.ts';
import type { Settings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';

export interface OpenDatabase {
  url: string;
  db: Queryable;
}

/** The server's database, for a command. An embedded one is joined if it runs, and else started. */
export async function openDatabase(
  { DATABASE_URL, DATA_DIR: dataDir }: Settings,
  cleanup: AsyncDisposableStack,
): Promise<OpenDatabase> {
  let url = DATABASE_URL ?? findRunningPostgres(dataDir);
  if (!url) {
    if (!hasEmbeddedDatabase(dataDir)) {
      throw new OperatorError(
        `There is no database in ${dataDir}. Set DATA_DIR or DATABASE_URL as the server has it.`,
      );
    }
    cleanup.adopt(lockDataFolder(dataDir), (lock) => lock.release());
    url = cleanup.adopt(await startEmbeddedPostgres({ dataDir }), (it) => it.stop()).url;
  }
  return { url, db: cleanup.adopt(connect(url), (it) => it.close()).db };
}

/** Unlike a server, a command never makes a master key. */
export function openVault(settings: Settings, { url, db }: OpenDatabase): Promise<Vault> {
  if (!settings.MASTER_KEY && !existsSync(join(settings.DATA_DIR, KEY_FILE))) {
    throw new OperatorError(
      'This needs the master key. Set MASTER_KEY or DATA_DIR as the server has it.',
    );
  }
  const masterKey = settings.MASTER_KEY ?? masterKeyIn(settings.DATA_DIR);
  return migrateThen(url, () => Vault.open(db, masterKey));
}
