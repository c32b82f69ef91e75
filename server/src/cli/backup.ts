import { Command } from 'commander';
import { run } from './run.ts';

const WHERE = `
DATABASE_URL or DATA_DIR names the database, and MASTER_KEY or DATA_DIR the master key.`;

export function backupCommand(): Command {
  const backup = new Command('backup')
    .description('back up and restore the database and its master key')
    .addHelpText('afterAll', WHERE);
  backup
    .command('create')
    .description('write everything to a new folder; servers can keep running')
    .argument('<folder>', 'a new or empty folder')
    .option('--no-master-key', 'leave the master key out, to keep it somewhere else')
    .option('--json', 'print the result as JSON')
    .action(async (folder, options) =>
      run({ ...options, folder }, (await import('./backup-actions.ts')).runCreate),
    );
  backup
    .command('restore')
    .description('load a backup into an empty database, embedded or not')
    .argument('<folder>', 'a folder that `backup create` wrote')
    .option('--json', 'print the result as JSON')
    .action(async (folder, options) =>
      run({ ...options, folder }, (await import('./backup-actions.ts')).runRestore),
    );
  return backup;
}
