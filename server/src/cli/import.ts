import { SingleBar } from 'cli-progress';
import { Command } from 'commander';
import { byField, headerScore, listHeaders, mapColumns } from '../import/columns.ts';
import { hashBytes, openFile } from '../import/file.ts';
import { openTable } from '../import/open-table.ts';
import type { ReadingOptions } from '../import/options.ts';
import { fetchProduct, submitTo } from '../import/remote.ts';
import { describeSummary, Warnings } from '../import/report.ts';
import { addResult, emptySummary, type RowResult, type Summary } from '../import/results.ts';
import { ResultsFile } from '../import/results-file.ts';
import { readRows } from '../import/rows.ts';
import { importKey, submitRows } from '../import/submit.ts';
import { OperatorError } from '../support/errors.ts';
import { Client } from './client.ts';
import { callersPath, withReadingOptions } from './reading-options.ts';

interface ImportOptions extends ReadingOptions {
  product: string;
  out?: string;
  json?: boolean;
}

export function importCommand(): Command {
  const command = new Command('import')
    .description("Send a CSV file's rows through the running server, and wait for the results")
    .argument('<file>', 'a CSV file with a header and one application a row')
    .requiredOption('--product <key>', 'the product to apply for')
    .option('--out <file>', "write each row's result to this CSV file")
    .option('--json', 'print the summary as JSON');
  return withReadingOptions(command)
    .addHelpText('after', '\nLENDGRAPH_URL and LENDGRAPH_API_KEY name the server and the key.')
    .action(runImport);
}

async function runImport(file: string, options: ImportOptions): Promise<void> {
  const path = callersPath(file);
  const bytes = await openFile(path);
  using client = Client.fromEnvironment();
  const { key, fields, currency } = await fetchProduct(client, options.product);
  const choices = byField('--column', options.column ?? [], fields);
  const fractions = fields.filter(({ type }) => type === 'fraction');
  const units = byField('--unit', options.unit ?? [], fractions);

  const table = await openTable(bytes, headerScore(fields, choices), options);
  const { columns, unused, warnings } = mapColumns(table, fields, choices);
  for (const warning of [...table.warnings, ...warnings]) console.error(warning);
  const rows = await readRows(table, columns, { ...options, units, currency });
  const identity = importKey(await hashBytes(bytes), key, columns);

  const outPath = options.out && callersPath(options.out);
  await using out = outPath ? await ResultsFile.create(outPath, path, table.headers) : null;
  const results = submitRows(rows, identity, submitTo(client, key));
  const summary = await collect(results, rows.count, out);

  if (summary.undecided) process.exitCode = 1;
  if (options.json) return console.log(JSON.stringify(summary));
  console.log(describeSummary(summary));
  if (unused.length > 0) console.log(`Columns not read: ${listHeaders(unused)}.`);
  if (outPath) console.log(`Each row's result is in ${outPath}.`);
}

async function collect(
  results: AsyncIterable<RowResult>,
  total: number,
  out: ResultsFile | null,
): Promise<Summary> {
  const summary = emptySummary();
  const warnings = new Warnings();
  // The bar draws nothing where stderr is not a terminal.
  const bar = new SingleBar({
    format: '{bar} {value}/{total} rows, {eta_formatted} left',
    stream: process.stderr,
    etaBuffer: 500,
    linewrap: true,
    clearOnComplete: true,
  });
  bar.start(total, 0);
  try {
    for await (const result of results) {
      addResult(summary, result);
      warnings.add(result);
      await out?.write(result);
      bar.increment();
    }
    return summary;
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    throw new OperatorError(
      `${error.message}\nThe import stopped after ${summary.rows} of ${total} rows. ` +
        'The same command continues it, and submits no row twice.',
    );
  } finally {
    bar.stop();
    for (const warning of warnings.describe()) console.error(warning);
  }
}
