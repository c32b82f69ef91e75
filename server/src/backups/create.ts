import { createHash } from 'node:crypto';
import { type FileHandle, mkdir, open, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { type Snapshot, withSnapshot } from '@lendgraph/db';
import { KEY_FILE, storeMasterKey } from '../keys/master-key-file.ts';
import { checkMasterKey } from '../keys/vault.ts';
import { OperatorError } from '../support/errors.ts';
import { VERSION } from '../support/version.ts';
import { FORMAT, MANIFEST_FILE, type Manifest, ROWS_FILE, type StoredTable } from './manifest.ts';

const LINE_FEED = 0x0a;

/** Writes the database to a new folder, with the master key if one is given. */
export async function createBackup(
  databaseUrl: string,
  folder: string,
  masterKey: Buffer | null,
): Promise<Manifest> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  if ((await readdir(folder)).length > 0) {
    throw new OperatorError(`${folder} is not empty. Name a new folder for each backup.`);
  }
  // Whoever makes this file owns the folder, should two backups be given the same one.
  await using rowsFile = await open(join(folder, ROWS_FILE), 'wx', 0o600);
  try {
    const manifest = await withSnapshot(databaseUrl, (snapshot) => {
      if (masterKey) checkMasterKey(masterKey, snapshot.keys);
      return writeTables(snapshot, rowsFile);
    });
    if (masterKey) storeMasterKey(folder, masterKey);
    const text = `${JSON.stringify(manifest, null, 2)}\n`;
    await writeFile(join(folder, MANIFEST_FILE), text, { mode: 0o600, flush: true });
    return manifest;
  } catch (error) {
    for (const name of [MANIFEST_FILE, KEY_FILE, ROWS_FILE]) {
      await rm(join(folder, name), { force: true });
    }
    throw error;
  }
}

async function writeTables(snapshot: Snapshot, file: FileHandle): Promise<Manifest> {
  const createdAt = new Date().toISOString();
  const tables: StoredTable[] = [];
  for (const table of snapshot.tables) {
    tables.push({ ...table, ...(await appendRows(await snapshot.rowsOf(table), file)) });
  }
  await file.sync();
  return { format: FORMAT, version: VERSION, createdAt, migrations: snapshot.migrations, tables };
}

async function appendRows(
  source: Readable,
  file: FileHandle,
): Promise<Pick<StoredTable, 'rows' | 'bytes' | 'sha256'>> {
  const hash = createHash('sha256');
  let rows = 0;
  let bytes = 0;
  await pipeline(
    source,
    async function* countRows(chunks: AsyncIterable<Buffer>) {
      for await (const chunk of chunks) {
        for (let at = chunk.indexOf(LINE_FEED); at >= 0; at = chunk.indexOf(LINE_FEED, at + 1)) {
          rows++;
        }
        yield chunk;
      }
    },
    createGzip({ chunkSize: 256 * 1024 }),
    async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) {
        hash.update(chunk);
        bytes += chunk.length;
        await file.appendFile(chunk);
      }
    },
  );
  return { rows, bytes, sha256: hash.digest('hex') };
}
