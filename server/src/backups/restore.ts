import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { loadEmptyDatabase, type Table } from '@lendgraph/db';
import { checkMasterKey } from '../keys/vault.ts';
import { damaged, MANIFEST_FILE, type Manifest, ROWS_FILE, readManifest } from './manifest.ts';

export interface Backup {
  folder: string;
  manifest: Manifest;
}

/** Reads a backup to its end, so that damage shows before a database is touched. */
export async function openBackup(folder: string): Promise<Backup> {
  const backup = { folder, manifest: readManifest(folder) };
  if (!existsSync(join(folder, ROWS_FILE))) throw damaged(`it has no ${ROWS_FILE}`);
  for (const [position, { name, sha256 }] of backup.manifest.tables.entries()) {
    const hash = createHash('sha256');
    for await (const chunk of memberAt(backup, position)) hash.update(chunk);
    if (hash.digest('hex') !== sha256) throw damaged(`the rows of ${name} do not match their hash`);
  }
  return backup;
}

/** Loads it into an empty database, as the version that made it had it. */
export function restoreBackup(
  backup: Backup,
  databaseUrl: string,
  masterKey: Buffer,
): Promise<void> {
  const { migrations, tables } = backup.manifest;
  return loadEmptyDatabase(databaseUrl, migrations, async (loading) => {
    if (shapeOf(loading.tables) !== shapeOf(tables)) {
      throw damaged(`${MANIFEST_FILE} does not list the tables of its version`);
    }
    for (const [position, table] of tables.entries()) {
      const target = await loading.rowsInto(table);
      await pipeline(memberAt(backup, position), createGunzip(), target);
    }
    checkMasterKey(masterKey, await loading.keys());
  });
}

function memberAt({ folder, manifest: { tables } }: Backup, position: number): Readable {
  const lengthOf = (count: number) => tables.slice(0, count).reduce((sum, it) => sum + it.bytes, 0);
  const range = { start: lengthOf(position), end: lengthOf(position + 1) - 1 };
  return createReadStream(join(folder, ROWS_FILE), range);
}

function shapeOf(tables: Table[]): string {
  return tables
    .map(({ name, columns }) => `${name}(${columns.toSorted()})`)
    .sort()
    .join();
}
