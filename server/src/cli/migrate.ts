import { Command } from 'commander';
import { readSettings } from '../settings.ts';
import { refuseUnfitForProduction } from './production.ts';

export function migrateCommand(): Command {
  return new Command('migrate')
    .description('bring the database up to this version, as a server does when it starts')
    .option('--json', 'print the result as JSON')
    .action(migrate);
}

async function migrate({ json }: { json?: boolean }): Promise<void> {
  const settings = readSettings(process.env);
  refuseUnfitForProduction(settings);
  const { migrateThen } = await import('@lendgraph/db');
  const { Vault } = await import('../keys/vault.ts');
  const { masterKeyOf, openDatabase } = await import('./open-database.ts');
  await using cleanup = new AsyncDisposableStack();
  const { url, db } = await openDatabase(settings, cleanup);
  const masterKey = masterKeyOf(settings);
  const migrated = await migrateThen(url, async (counts) => {
    // A release with the wrong key stops here, before any server is replaced.
    await Vault.open(db, masterKey);
    return counts;
  });
  const text = `The database is up to date. Migrations applied: ${migrated.applied}.`;
  console.log(json ? JSON.stringify(migrated) : text);
}
