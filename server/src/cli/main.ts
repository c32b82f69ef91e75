import { enableCompileCache } from 'node:module';
import { Command } from 'commander';
import { OperatorError } from '../support/errors.ts';
import { adminCommand } from './admin.ts';
import { auditCommand } from './audit.ts';
import { backtestCommand } from './backtest.ts';
import { importCommand } from './import.ts';
import { masterKeyCommand } from './master-key.ts';
import { policyCommand } from './policy.ts';
import { repaymentsCommand } from './repayments.ts';
import { sanctionsCommand } from './sanctions.ts';
import { serveCommand } from './serve.ts';
import { workflowsCommand } from './workflows.ts';

// Each command loads its modules late, and with this cache in about half the time.
enableCompileCache();

// With any of these, LangGraph would send each run's state, private parts and all, to LangSmith.
for (const name of Object.keys(process.env)) {
  if (/^LANG(SMITH|CHAIN)_TRACING/.test(name)) delete process.env[name];
}

const program = new Command('lendgraph')
  .description('Self-hosted loan underwriting with a verifiable audit log')
  .addCommand(serveCommand())
  .addCommand(importCommand())
  .addCommand(repaymentsCommand())
  .addCommand(sanctionsCommand())
  .addCommand(policyCommand())
  .addCommand(backtestCommand())
  .addCommand(workflowsCommand())
  .addCommand(auditCommand())
  .addCommand(adminCommand())
  .addCommand(masterKeyCommand());

try {
  await program.parseAsync();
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
