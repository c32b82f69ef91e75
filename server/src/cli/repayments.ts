import { Command } from 'commander';

export function repaymentsCommand(): Command {
  return new Command('repayments').description('record what became of loans');
}
