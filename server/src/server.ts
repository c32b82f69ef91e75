import { lockDataFolder, startEmbeddedPostgres } from '@lendgraph/db/embedded';
import { DEMO_ACCOUNTS, prepareDemoAccounts } from './demo/accounts.ts';
import { prepareDemoLender } from './demo/lender.ts';
import { startDemoStream } from './demo/stream.ts';
import { Listener } from './http/listener.ts';
import { createRoutes, createWorkerRoutes } from './http/routes.ts';
import { masterKeyIn } from './keys/master-key-file.ts';
import { type ServiceOptions, type Services, startServices } from './services.ts';
import type { ServerRole, Settings } from './settings.ts';

export interface RunningServer {
  url: string;
  services: Services;
  stop(): Promise<void>;
}

export interface ServerOptions
  extends Pick<ServiceOptions, 'log' | 'onFirstAdmin' | 'limits' | 'onQuery'> {
  /** Called if the embedded Postgres ends by itself. */
  onDatabaseExit?(cause: string): void;
  /** Adds an account per role and a stream of invented applications. */
  demo?: boolean;
  role?: ServerRole;
  /** How long a reader may take nothing before it is cut off. */
  stallMs?: number;
}

/** Starts everything in order. If a part fails, those before it are stopped again. */
export async function startServer(
  settings: Settings,
  { onDatabaseExit, demo = false, role = 'all', stallMs, ...options }: ServerOptions,
): Promise<RunningServer> {
  await using cleanup = new AsyncDisposableStack();
  const dataDir = settings.DATA_DIR;
  if (!settings.DATABASE_URL) cleanup.adopt(lockDataFolder(dataDir), (lock) => lock.release());
  const listener = await Listener.bind(settings.HOST, settings.PORT, options.log);
  cleanup.defer(() => listener.close());
  const masterKey = settings.MASTER_KEY ?? masterKeyIn(dataDir);
  let databaseUrl = settings.DATABASE_URL;
  if (!databaseUrl) {
    const postgres = await startEmbeddedPostgres({ dataDir, onExit: onDatabaseExit });
    databaseUrl = cleanup.adopt(postgres, () => postgres.stop()).url;
  }
  const publicUrl = settings.PUBLIC_URL ?? listener.url;
  const services = await startServices(
    { ...options, databaseUrl, masterKey, publicUrl, settings, isWorker: role !== 'api' },
    cleanup,
  );
  if (demo) await prepareDemoLender(services.db);
  const demoKeys = demo && (await prepareDemoAccounts(services));
  const info = { demo, demoAccounts: demo ? DEMO_ACCOUNTS : [] };
  const routes =
    role === 'worker' ? createWorkerRoutes(services) : createRoutes(services, info, stallMs);
  // Callers are answered first, while the database is still there to answer them from.
  cleanup.defer(async () => {
    await Promise.all([listener.close(), routes.closeSockets(), services.engine.stopWaiting()]);
  });
  listener.serve(routes);
  if (demoKeys) cleanup.adopt(startDemoStream(services, listener.url, demoKeys), (it) => it.stop());
  const started = cleanup.move();
  return { url: listener.url, services, stop: () => started.disposeAsync() };
}
