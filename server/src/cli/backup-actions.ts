import { join } from 'node:path';
import { migrateThen } from '@lendgraph/db';
import { createBackup } from '../backups/create.ts';
import type { Manifest } from '../backups/manifest.ts';
import { openBackup, restoreBackup } from '../backups/restore.ts';
import { findMasterKey, KEY_FILE, storeMasterKey } from '../keys/master-key-file.ts';
import { readSettings, type Settings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';
import { masterKeyOf, openDatabase, reachOrCreateDatabase } from './open-database.ts';
import { callersPath } from './paths.ts';
import { refuseUnfitForProduction } from './production.ts';

interface Options {
  folder: string;
  json?: boolean;
}

export async function runCreate(options: Options & { masterKey: boolean }): Promise<void> {
  const settings = readSettings(process.env);
  const folder = callersPath(options.folder);
  await using cleanup = new AsyncDisposableStack();
  const { url } = await openDatabase(settings, cleanup);
  const masterKey = options.masterKey ? masterKeyOf(settings) : null;
  const manifest = await createBackup(url, folder, masterKey).catch(namingTheFolder(folder));
  const result = { ...summaryOf(folder, manifest), hasMasterKey: masterKey !== null };
  const advice = masterKey
    ? `It holds ${KEY_FILE}, so whoever has the folder can read all of it.`
    : 'It has no master key, and cannot be restored without it.';
  const text = `Backed up ${result.rows} rows to ${folder}. ${advice}`;
  console.log(options.json ? JSON.stringify(result) : text);
}

export async function runRestore(options: Options): Promise<void> {
  const settings = readSettings(process.env);
  refuseUnfitForProduction(settings);
  const folder = callersPath(options.folder);
  const backup = await openBackup(folder).catch(namingTheFolder(folder));
  const masterKey = keyToRestoreWith(settings, folder);
  await using cleanup = new AsyncDisposableStack();
  const url = await reachOrCreateDatabase(settings, cleanup);
  await restoreBackup(backup, url, masterKey);
  if (!settings.MASTER_KEY) storeMasterKey(settings.DATA_DIR, masterKey);
  const { applied } = await migrateThen(url, async (migrated) => migrated);
  const result = { ...summaryOf(folder, backup.manifest), migrationsApplied: applied };
  const where = settings.MASTER_KEY ? 'MASTER_KEY' : join(settings.DATA_DIR, KEY_FILE);
  const text =
    `Restored ${result.rows} rows as of ${result.createdAt}. The master key is in ${where}.\n` +
    'Check the log with: lendgraph audit verify';
  console.log(options.json ? JSON.stringify(result) : text);
}

function keyToRestoreWith({ MASTER_KEY, DATA_DIR }: Settings, folder: string): Buffer {
  if (MASTER_KEY) return MASTER_KEY;
  const [backedUp, present] = [findMasterKey(folder), findMasterKey(DATA_DIR)];
  if (backedUp && present && !backedUp.equals(present)) {
    throw new OperatorError(
      `${DATA_DIR} has another master key, which a restore never overwrites. Set DATA_DIR to a new folder.`,
    );
  }
  const key = backedUp ?? present;
  if (key) return key;
  throw new OperatorError(
    `This backup has no master key. Set MASTER_KEY, or put its ${KEY_FILE} in ${DATA_DIR}.`,
  );
}

function summaryOf(folder: string, { createdAt, version, tables }: Manifest) {
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  return { ok: true, folder, createdAt, version, rows };
}

/** A full disk or a missing right is the operator's to mend, and needs no stack. */
function namingTheFolder(folder: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    const isOfFiles = error.syscall && !/^E(CONN|PIPE|TIMEDOUT)/.test(error.code ?? '');
    throw isOfFiles ? new OperatorError(`Cannot use ${folder} (${error.message}).`) : error;
  };
}
