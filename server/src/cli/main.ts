import { enableCompileCache } from 'node:module';
import { OperatorError } from '../support/errors.ts';
import { followLauncher } from './launcher.ts';
import { createProgram } from './program.ts';

// Each command loads its modules late, and with this cache in about half the time.
enableCompileCache();
followLauncher();

// With any of these, LangGraph would send each run's state, private parts and all, to LangSmith.
for (const name of Object.keys(process.env)) {
  if (/^LANG(SMITH|CHAIN)_TRACING/.test(name)) delete process.env[name];
}

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : await describe(error));
  process.exitCode = 1;
}

/** These modules are loaded late, as a command that only calls the API starts faster without them. */
async function describe(thrown: unknown): Promise<string | undefined> {
  const { DatabaseSetupError } = await import('@lendgraph/db');
  const { EmbeddedPostgresError } = await import('@lendgraph/db/embedded');
  const error = (await import('../support/logger.ts')).safeError(thrown);
  const isMendable = error instanceof DatabaseSetupError || error instanceof EmbeddedPostgresError;
  return isMendable ? error.message : error.stack;
}
