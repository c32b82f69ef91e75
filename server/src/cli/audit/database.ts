import type { Queryable } from '@lendgraph/db';
import { hasEmbeddedDatabase } from '@lendgraph/db/embedded';
import { databaseLog, waitForSealer } from '../../evidence/database-log.ts';
import { findMasterKey } from '../../keys/master-key-file.ts';
import { Vault } from '../../keys/vault.ts';
import { readSettings, type Settings } from '../../settings.ts';
import { OperatorError } from '../../support/errors.ts';
import { safeError } from '../../support/logger.ts';
import { openDatabase } from '../open-database.ts';

const READ_ONLY_VIOLATION = '25006';
const UNDEFINED_TABLE = '42P01';

/** Null if there is no database. Nothing is migrated or written, so a read-only role will do. */
export async function openLogDatabase(cleanup: AsyncDisposableStack) {
  const settings = readSettings(process.env);
  if (!settings.DATABASE_URL && !hasEmbeddedDatabase(settings.DATA_DIR)) return null;
  const { db, url } = await openDatabase(settings, cleanup);
  try {
    await databaseLog(db, null).state();
    await waitForSealer(db);
    const vault = await readVault(db, settings);
    return { db, vault, log: databaseLog(db, vault?.systemKeys['log-signing'] ?? null) };
  } catch (error) {
    throw error instanceof OperatorError ? error : explain(safeError(error), new URL(url));
  }
}

async function readVault(db: Queryable, { MASTER_KEY, DATA_DIR }: Settings): Promise<Vault | null> {
  const masterKey = MASTER_KEY ?? findMasterKey(DATA_DIR);
  if (!masterKey) return null;
  return db.transaction((tx) => Vault.open(tx, masterKey), { accessMode: 'read only' });
}

function explain({ code, message }: NodeJS.ErrnoException, { host, pathname }: URL): OperatorError {
  const cause =
    (code === READ_ONLY_VIOLATION && 'a key has been deleted from system_keys') ||
    (code === UNDEFINED_TABLE && 'it has no signed audit log. Start the server on it first') ||
    message ||
    code;
  return new OperatorError(`Cannot read the database at ${host}${pathname}: ${cause}.`);
}
