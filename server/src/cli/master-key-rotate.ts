import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { KEY_FILE, masterKeyIn, NEXT_KEY_FILE } from '../keys/master-key-file.ts';
import { type Rotation, rotateMasterKey } from '../privacy/rotation.ts';
import { readSettings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';
import { openDatabase, openVault } from './open-database.ts';

export async function rotate(env: NodeJS.ProcessEnv): Promise<Rotation & { advice: string }> {
  const settings = readSettings(env);
  const { MASTER_KEY, NEW_MASTER_KEY, DATA_DIR } = settings;
  if (Boolean(MASTER_KEY) !== Boolean(NEW_MASTER_KEY)) {
    throw new OperatorError(
      'Set MASTER_KEY to the current key and NEW_MASTER_KEY to the new one (openssl rand -base64 ' +
        `32). With neither, the command replaces ${KEY_FILE} in DATA_DIR.`,
    );
  }
  if (NEW_MASTER_KEY && MASTER_KEY?.equals(NEW_MASTER_KEY)) {
    throw new OperatorError('NEW_MASTER_KEY is the same as MASTER_KEY.');
  }
  await using cleanup = new AsyncDisposableStack();
  const database = await openDatabase(settings, cleanup);
  // On disk before anything is wrapped under it, so that a crash cannot lose it.
  const newKey = NEW_MASTER_KEY ?? masterKeyIn(DATA_DIR, NEXT_KEY_FILE);
  // After a crash past the commit, only the new key opens the database, and this run finishes.
  const vault = await openVault(settings, database).catch((error: unknown) =>
    openVault({ ...settings, MASTER_KEY: newKey }, database).catch(() => Promise.reject(error)),
  );
  const rotation = await rotateMasterKey(database.db, vault, newKey);
  if (NEW_MASTER_KEY) return { ...rotation, advice: 'Start the servers with it as MASTER_KEY.' };
  const path = join(DATA_DIR, KEY_FILE);
  renameSync(join(DATA_DIR, NEXT_KEY_FILE), path);
  return { ...rotation, advice: `It is in ${path}. Back it up.` };
}
