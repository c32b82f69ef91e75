import { Command } from 'commander';
import { isEmail } from '../access/email.ts';
import type { Recovery } from '../access/recovery.ts';
import { readSettings } from '../settings.ts';
import { OperatorError } from '../support/errors.ts';

export function adminCommand(): Command {
  return new Command('admin')
    .description('manage access without signing in')
    .addCommand(
      new Command('recover')
        .description('give an administrator a new password; the server may be running or stopped')
        .option(
          '--email <email>',
          'whom to enable, promote or create (default: the first enabled administrator)',
        )
        .option('--json', 'print the result as JSON')
        .action(recover),
    );
}

async function recover({ email, json }: { email?: string; json?: boolean }): Promise<void> {
  if (email !== undefined && !isEmail(email)) {
    throw new OperatorError('--email must look like ada@example.com.');
  }
  const settings = readSettings(process.env);
  // Loaded late, so that other commands do not wait for them.
  const { openDatabase, openVault } = await import('./open-database.ts');
  const { recoverAdmin } = await import('../access/recovery.ts');
  await using cleanup = new AsyncDisposableStack();
  const database = await openDatabase(settings, cleanup);
  // Applies migrations, and proves that the operator holds this database's master key.
  await openVault(settings, database);
  const recovery = await recoverAdmin(database.db, email);
  console.log(json ? JSON.stringify(recovery) : describe(recovery));
}

function describe({ email, password, created, enabled, promoted }: Recovery): string {
  return [
    ...(created ? ['Nobody had this email, so a new administrator was added.'] : []),
    ...(enabled ? ['This person was disabled, and is enabled again.'] : []),
    ...(promoted ? ['This person had another role, and is now an administrator.'] : []),
    'Sign in with this password. It is not shown again.',
    '',
    `  Email     ${email}`,
    `  Password  ${password}`,
  ].join('\n');
}
