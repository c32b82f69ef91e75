import { DatabaseSetupError } from '@lendgraph/db';
import { EmbeddedPostgresError } from '@lendgraph/db/embedded';
import { Command } from 'commander';
import { OperatorError } from '../support/errors.ts';
import { safeError } from '../support/logger.ts';
import { importCommand } from './import.ts';
import { serveCommand } from './serve.ts';

const MENDABLE = [OperatorError, EmbeddedPostgresError, DatabaseSetupError];

const program = new Command('lendgraph')
  .description('Self-hosted loan underwriting with a verifiable audit log')
  .addCommand(serveCommand())
  .addCommand(importCommand());

try {
  await program.parseAsync();
} catch (thrown) {
  const error = safeError(thrown);
  console.error(MENDABLE.some((kind) => error instanceof kind) ? error.message : error.stack);
  process.exitCode = 1;
}
