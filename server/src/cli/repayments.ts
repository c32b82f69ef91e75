import { Command } from 'commander';
import type { ReadingOptions } from '../import/options.ts';
import type { FileSummary, Send } from '../repayments/file.ts';
import { Client } from './client.ts';
import { callersPath } from './paths.ts';
import { withReadingOptions } from './reading-options.ts';
import { run } from './run.ts';

type Options = ReadingOptions & { json?: boolean };

const RECORD = `mutation ($inputs: [RepaymentRecordInput!]!) {
  it: repaymentRecordBatch(inputs: $inputs) { results { isNew userErrors { message } } }
}`;

export function repaymentsCommand(): Command {
  const command = new Command('repayments')
    .description("record a file's repayment events on the running server")
    .argument('<file>', 'CSV, XLSX or JSON, with one event a row')
    .option('--json', 'print the summary as JSON');
  return withReadingOptions(command)
    .addHelpText(
      'after',
      '\nColumns: applicationId or externalId, kind, date; if need be amount, currency, daysLate, ' +
        'reference.\nLENDGRAPH_URL and LENDGRAPH_API_KEY name the server and the key.',
    )
    .action((file: string, options: Options) => run(options, () => record(file, options)));
}

async function record(file: string, options: Options): Promise<void> {
  const { openFile } = await import('../import/file.ts');
  const { recordFile } = await import('../repayments/file.ts');
  const bytes = await openFile(callersPath(file));
  using client = Client.fromEnvironment();
  type Answer = { it: { results: Awaited<ReturnType<Send>> } };
  const send: Send = async (inputs) =>
    (await client.request<Answer>(RECORD, { inputs })).it.results;
  const summary = await recordFile(bytes, options, send);
  for (const warning of summary.warnings) console.error(warning);
  console.log(options.json ? JSON.stringify(summary) : describe(summary));
  if (summary.refused > 0) process.exitCode = 1;
}

function describe({ rows, recorded, repeated, refused, refusals }: FileSummary): string {
  const unlisted = refused - refusals.length;
  return [
    ...refusals.map(({ line, message }) => `Line ${line}: ${message}`),
    ...(unlisted > 0 ? [`${unlisted} more are not listed.`] : []),
    `Rows: ${rows}. Recorded: ${recorded}. Known already: ${repeated}. Refused: ${refused}.`,
  ].join('\n');
}
