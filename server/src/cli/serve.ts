import { flushCompileCache } from 'node:module';
import { Command, Option } from 'commander';
import type { Credentials } from '../access/first-admin.ts';
import { demoSettings } from '../demo/settings.ts';
import { readSettings, SERVER_ROLES, type ServerRole } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';
import { restartWithSmallHeap } from './heap.ts';
import { refuseUnfitForProduction } from './production.ts';
import { describeAdmin, describeServer } from './welcome.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const STOP_TIMEOUT_MS = 40_000;

export function serveCommand(): Command {
  return new Command('serve')
    .description('start the server; its settings are environment variables')
    .option(
      '--demo',
      'use a separate data folder, with an account per role and invented applications',
    )
    .addOption(
      new Option('--role <role>', 'api answers callers, worker advances runs, all does both')
        .choices(SERVER_ROLES)
        .default('all')
        .conflicts('demo'),
    )
    .action(serve);
}

async function serve({ demo, role }: { demo?: boolean; role: ServerRole }): Promise<void> {
  restartWithSmallHeap();
  const given = readSettings(process.env);
  refuseUnfitForProduction(given, { demo });
  const settings = demo ? demoSettings(given) : given;
  if (role !== 'all' && !settings.DATABASE_URL) {
    throw new OperatorError(
      `--role ${role} needs DATABASE_URL and MASTER_KEY, as the embedded Postgres serves one server.`,
    );
  }
  // Resolves with the fault that ends the server, or with null when it is asked to stop.
  const ending = Promise.withResolvers<string | null>();
  // Ctrl-C arrives twice under npm, so a repeat must not cut the stop short.
  for (const signal of STOP_SIGNALS) process.on(signal, () => ending.resolve(null));

  // Loaded late, so that other commands do not wait for them.
  const { createLogger } = await import('../support/logger.ts');
  const { startServer } = await import('../server.ts');
  const log = createLogger(settings.LOG_LEVEL);
  let admin: Credentials | undefined;
  const server = await startServer(settings, {
    log,
    demo,
    role,
    onDatabaseExit: ending.resolve,
    onFirstAdmin(credentials) {
      admin = credentials;
      console.log(describeAdmin(credentials, settings));
    },
  });
  const givenKey = settings.ADMIN_API_KEY;
  if (!admin && givenKey && !(await server.services.apiKeys.authenticate(givenKey))) {
    log.warn('ADMIN_API_KEY is not a key of this database. It counts only at the first start.');
  }
  if (role === 'worker') console.log(`A Lendgraph worker is ready at ${server.url}`);
  else console.log(describeServer(server.url, givenKey ? '$ADMIN_API_KEY' : admin?.apiKey));
  if (demo)
    console.log(
      `This is a demo, kept in ${settings.DATA_DIR}. The sign-in page lists its accounts.\n`,
    );
  flushCompileCache();

  const fault = await ending.promise;
  setTimeout(() => {
    console.error(fault ?? 'Stopping took too long. Work in hand goes on at the next start.');
    process.exit(1);
  }, STOP_TIMEOUT_MS).unref();
  await server.stop();
  if (fault) throw new OperatorError(fault);
  console.log('Lendgraph has stopped.');
}
