// The least that a server does with its database, as a process that a test can kill.
// Usage: node server.ts DATA_DIR [URL_OF_THE_EMBEDDED_MODULE]
import { setTimeout as sleep } from 'node:timers/promises';
import type * as Embedded from '../../../src/embedded/index.ts';

const LIFETIME_MS = 120_000;
const [dataDir = '', moduleUrl = '../../../src/embedded/index.ts'] = process.argv.slice(2);
const embedded: typeof Embedded = await import(moduleUrl);

// Loaded code stays loaded, so the other user needs no access to this Node or this file.
if (process.env.RUN_AS) {
  process.setgroups?.([]);
  process.setgid?.(Number(process.env.RUN_AS));
  process.setuid?.(Number(process.env.RUN_AS));
}
if (process.env.UMASK) process.umask(process.env.UMASK);

try {
  embedded.lockDataFolder(dataDir);
  const database = await embedded.startEmbeddedPostgres({ dataDir });
  globalThis.gc?.();
  process.on('SIGINT', () => console.log('draining'));
  process.on('SIGTERM', () => database.stop().then(() => process.exit(0)));
  process.on('SIGUSR2', () => process.exit(1));
  console.log(database.url);
  await sleep(LIFETIME_MS);
  await database.stop();
} catch (error) {
  console.log(String(error));
  process.exit(1);
}
