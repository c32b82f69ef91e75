import { Command } from 'commander';

export function sanctionsCommand(): Command {
  return new Command('sanctions').description('manage sanctions lists');
}
