import { flushCompileCache } from 'node:module';
import { Command } from 'commander';
import type { Credentials } from '../access/first-admin.ts';
import { demoSettings } from '../demo/settings.ts';
import { readSettings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';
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
    .action(serve);
}

async function serve({ demo }: { demo?: boolean }): Promise<void> {
  const given = readSettings(process.env);
  const settings = demo ? demoSettings(given) : given;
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
  console.log(describeServer(server.url, givenKey ? '$ADMIN_API_KEY' : admin?.apiKey));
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
