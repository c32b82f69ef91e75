import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EmbeddedPostgresError, lockDataFolder } from '../../src/embedded/index.ts';
import {
  end,
  newDataDir,
  scratchFolder,
  spawnServer,
  startServer,
} from './embedded-fixtures/harness.ts';

test('creates a private folder, and holds it until released', async () => {
  const dataDir = newDataDir();
  const lock = lockDataFolder(dataDir);
  expect(statSync(dataDir).mode & 0o777).toBe(0o700);
  expect(() => lockDataFolder(dataDir)).toThrow(EmbeddedPostgresError);
  // The refused attempt above must not have dropped the process's lock.
  expect(await spawnServer(dataDir).nextLine()).toContain('is in use');

  lock.release();
  lock.release();
  expect(() => lockDataFolder(dataDir).release()).not.toThrow();
});

test("refuses another server's folder, until that server is killed", async () => {
  const dataDir = newDataDir();
  const server = await startServer(dataDir);
  expect(() => lockDataFolder(dataDir)).toThrow(
    `The data folder ${dataDir} is in use by another Lendgraph server. ` +
      'Stop that server, or set DATA_DIR to another folder.',
  );

  await end(server.child, 'SIGKILL');
  expect(() => lockDataFolder(dataDir).release()).not.toThrow();
});

test('says so when the folder cannot be created', () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  expect(() => lockDataFolder(join(file, 'data'))).toThrow(
    /cannot be created or written.*DATA_DIR/,
  );
});
