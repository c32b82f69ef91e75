import { Command } from 'commander';

export function masterKeyCommand(): Command {
  const rotate = new Command('rotate')
    .description(
      'wrap every key under NEW_MASTER_KEY, or under a new master.key; stop servers first',
    )
    .option('--json', 'print the result as JSON')
    .action(async ({ json }: { json?: boolean }) => {
      const { rotate } = await import('./master-key-rotate.ts');
      const { advice, ...result } = await rotate(process.env);
      const damaged = result.damaged > 0 ? ` ${result.damaged} were damaged, and are left.` : '';
      const text = `The new master key wraps ${result.dataKeys} data keys.${damaged} ${advice}`;
      console.log(json ? JSON.stringify(result) : text);
    });
  return new Command('master-key').description('manage the master key').addCommand(rotate);
}
