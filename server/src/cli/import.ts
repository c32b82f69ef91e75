import { resolve } from 'node:path';
import { SingleBar } from 'cli-progress';
import { Command, InvalidArgumentError, Option } from 'commander';
import {
  DATE_ORDERS,
  DATE_SYSTEMS,
  DECIMAL_MARKS,
  RANGE_ENDS,
  type Stated,
  UNITS,
  type Unit,
} from '../import/cells/conventions.ts';
import { byField, headerScore, listHeaders, mapColumns } from '../import/columns.ts';
import { openCsv } from '../import/csv/open-csv.ts';
import { hashBytes, openFile } from '../import/file.ts';
import { fetchProduct, submitTo } from '../import/remote.ts';
import { describeSummary, Warnings } from '../import/report.ts';
import { addResult, emptySummary, type RowResult, type Summary } from '../import/results.ts';
import { ResultsFile } from '../import/results-file.ts';
import { readRows } from '../import/rows.ts';
import { importKey, submitRows } from '../import/submit.ts';
import { OperatorError } from '../support/errors.ts';
import { Client } from './client.ts';

interface ImportOptions extends Pick<Stated, 'decimal' | 'dateOrder' | 'dateSystem' | 'range'> {
  product: string;
  column?: [string, string][];
  unit?: [string, Unit][];
  encoding?: string;
  out?: string;
  json?: boolean;
}

export function importCommand(): Command {
  const choice = (flags: string, description: string, choices: readonly string[]) =>
    new Option(flags, description).choices(choices);
  return new Command('import')
    .description("Send a CSV file's rows through the running server, and wait for the results")
    .argument('<file>', 'a CSV file with a header and one application a row')
    .requiredOption('--product <key>', 'the product to apply for')
    .option('--column <field=Header...>', 'the column that holds a field', addColumn)
    .option('--out <file>', "write each row's result to this CSV file")
    .option('--json', 'print the summary as JSON')
    .optionsGroup('Where the file can be read in two ways:')
    .option('--encoding <name>', 'the encoding of a file that is not Unicode')
    .addOption(choice('--decimal <mark>', 'the decimal mark', DECIMAL_MARKS))
    .addOption(choice('--date-order <order>', 'day first or month first', DATE_ORDERS))
    .addOption(choice('--date-system <year>', "where a spreadsheet's days start", DATE_SYSTEMS))
    .addOption(choice('--range <end>', 'the end to take of a range such as 735-739', RANGE_ENDS))
    .option('--unit <field=unit>', 'percent or fraction, for numbers with no % sign', addUnit)
    .addHelpText('after', '\nLENDGRAPH_URL and LENDGRAPH_API_KEY name the server and the key.')
    .action(runImport);
}

function addColumn(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, field, header] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (!field || !header) throw new InvalidArgumentError('Write it as field=Header.');
  return [...earlier, [field.trim(), header.trim()]];
}

function addUnit(text: string, earlier: [string, Unit][] = []): [string, Unit][] {
  const [field, name] = text.split('=');
  const unit = UNITS.find((known) => known === name);
  if (!field || !unit) {
    throw new InvalidArgumentError('Write it as field=percent or field=fraction.');
  }
  return [...earlier, [field, unit]];
}

/** npm runs a script in the project's root, and keeps the caller's folder in INIT_CWD. */
function callersPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path);
}

async function runImport(file: string, options: ImportOptions): Promise<void> {
  const path = callersPath(file);
  const bytes = await openFile(path);
  using client = Client.fromEnvironment();
  const { key, fields, currency } = await fetchProduct(client, options.product);
  const choices = byField('--column', options.column ?? [], fields);
  const fractions = fields.filter(({ type }) => type === 'fraction');
  const units = byField('--unit', options.unit ?? [], fractions);

  const table = await openCsv(bytes, headerScore(fields, choices), options);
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
