import { Command, Option } from 'commander';
import type { ImportOptions } from './import-actions.ts';
import { withReadingOptions } from './reading-options.ts';

export function importCommand(): Command {
  const command = new Command('import')
    .description("Send a file's rows through the running server, and wait for the results")
    .argument('<file>', 'CSV, TSV, XLSX, JSON or JSON Lines, with one application a row')
    .option('--product <key>', "the product to apply for; by default, the mapping's")
    .option('--dry-run', 'assess the rows, and store no application')
    .addOption(
      new Option('--preview', 'show how the file is read, and send nothing').conflicts([
        'dryRun',
        'out',
      ]),
    )
    .option('--out <file>', "write each row's result to this .csv or .xlsx file")
    .option('--json', 'print the summary as JSON')
    .option('--mapping <name>', 'read the file by a mapping that is saved on the server')
    .option('--save-mapping <name>', 'save these options on the server, under a name')
    .option(
      '--accept-suggestions',
      'take the suggested column of each required field that has none',
    );
  return withReadingOptions(command)
    .addHelpText('after', '\nLENDGRAPH_URL and LENDGRAPH_API_KEY name the server and the key.')
    .action(async (file: string, options: ImportOptions) => {
      const { runImport } = await import('./import-actions.ts');
      await runImport(file, options);
    });
}
