import { Command } from 'commander';
import { VERSION } from '../support/version.ts';
import { adminCommand } from './admin.ts';
import { auditCommand } from './audit.ts';
import { backtestCommand } from './backtest.ts';
import { backupCommand } from './backup.ts';
import { importCommand } from './import.ts';
import { masterKeyCommand } from './master-key.ts';
import { migrateCommand } from './migrate.ts';
import { policyCommand } from './policy.ts';
import { repaymentsCommand } from './repayments.ts';
import { sanctionsCommand } from './sanctions.ts';
import { serveCommand } from './serve.ts';
import { workflowsCommand } from './workflows.ts';

export function createProgram(): Command {
  return new Command('lendgraph')
    .description('Self-hosted loan underwriting with a verifiable audit log')
    .version(VERSION)
    .addCommand(serveCommand())
    .addCommand(importCommand())
    .addCommand(repaymentsCommand())
    .addCommand(sanctionsCommand())
    .addCommand(policyCommand())
    .addCommand(backtestCommand())
    .addCommand(workflowsCommand())
    .addCommand(auditCommand())
    .addCommand(backupCommand())
    .addCommand(migrateCommand())
    .addCommand(adminCommand())
    .addCommand(masterKeyCommand());
}
