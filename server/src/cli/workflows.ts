import { Command } from 'commander';
import { readSettings } from '../settings.ts';

export function workflowsCommand(): Command {
  const command = new Command('workflows').description("work with the lender's own workflows");
  command
    .command('check')
    .description('load the modules in WORKFLOWS, and fail if an open run could not go on with them')
    .option('--json', 'print one JSON value')
    .action(check);
  return command;
}

async function check({ json }: { json?: boolean }): Promise<void> {
  const settings = readSettings(process.env);
  const { hasEmbeddedDatabase } = await import('@lendgraph/db/embedded');
  const { openDatabase } = await import('./open-database.ts');
  const { outlineOf } = await import('../runs/outline.ts');
  const { isBuiltIn } = await import('../runs/lenders/check.ts');
  const { loadDefinitions } = await import('../runs/lenders/load.ts');
  const { describeGraph } = await import('../runs/lenders/adapt.ts');
  const { describeStranded, findStranded } = await import('../runs/stranded.ts');

  const described = await Promise.all(
    (await loadDefinitions(settings.WORKFLOWS)).map(describeGraph),
  );
  const registered = await Promise.all(
    described.map(async (it) => ({ ...it, outline: await outlineOf(it) })),
  );
  await using cleanup = new AsyncDisposableStack();
  const hasDatabase = settings.DATABASE_URL || hasEmbeddedDatabase(settings.DATA_DIR);
  const found = hasDatabase
    ? await findStranded((await openDatabase(settings, cleanup)).db, registered)
    : [];
  const problems = found.filter(({ workflow }) => !isBuiltIn(workflow)).map(describeStranded);
  const revisions = registered.map(({ outline }) => outline.revision);
  if (problems.length > 0) process.exitCode = 1;
  if (json) return console.log(JSON.stringify({ revisions, problems }));
  const verdict = hasDatabase ? 'Every open run can go on.' : 'There is no database to check yet.';
  console.log(`Registered: ${revisions.join(', ') || 'none'}`);
  console.log(problems.join('\n') || verdict);
}
