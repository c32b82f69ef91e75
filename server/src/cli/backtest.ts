import { Command, Option } from 'commander';
import type { FileOptions } from '../backtests/file-layout.ts';
import { OperatorError } from '../support/errors.ts';
import { callersPath } from './paths.ts';
import { withReadingOptions } from './reading-options.ts';

interface BacktestOptions extends FileOptions {
  product?: string;
  policy?: string;
  baselineProduct?: string;
  baseline?: string;
  mapping?: string;
  json?: boolean;
}

export function backtestCommand(): Command {
  const repeated = (word: string, earlier: string[] = []) => [...earlier, word];
  const command = new Command('backtest')
    .description("Assess a file's rows under a policy, with no server, and report")
    .argument('<file>', 'CSV, TSV, XLSX, JSON or JSON Lines, with one application a row')
    .addOption(new Option('--product <key>', 'the shipped policy to test').conflicts('policy'))
    .option('--policy <file>', 'the policy file to test')
    .addOption(
      new Option('--baseline-product <key>', 'a shipped policy to compare with').conflicts(
        'baseline',
      ),
    )
    .option('--baseline <file>', 'a policy file to compare with')
    .option('--bad-column <name>', 'the column that says whether a loan went bad: yes or no')
    .option('--bad-value <word>', 'a word in that column that means bad; repeat for more', repeated)
    .option('--good-value <word>', 'a word in that column that means repaid', repeated)
    .option('--lower-is-safer', 'take a lower score as the safer one')
    .option('--mapping <name>', 'read the file by a mapping that is saved on the running server')
    .option('--json', 'print the report as JSON');
  return withReadingOptions(command).action(backtest);
}

async function loadPolicy(key: string | undefined, file: string | undefined) {
  const { policyInFile } = await import('../products/policy-file.ts');
  const { shippedPolicy } = await import('../products/shipped-files.ts');
  if (key !== undefined) return shippedPolicy(key);
  return file === undefined ? null : policyInFile(callersPath(file));
}

async function withMapping(options: BacktestOptions): Promise<FileOptions> {
  if (options.mapping === undefined) return options;
  const { Client } = await import('./client.ts');
  const { withSaved } = await import('../import/options.ts');
  const { fetchMapping } = await import('../import/remote-mappings.ts');
  using client = Client.fromEnvironment();
  return withSaved((await fetchMapping(client, options.mapping)).options, options);
}

async function backtest(file: string, options: BacktestOptions): Promise<void> {
  const candidate = await loadPolicy(options.product, options.policy);
  if (!candidate)
    throw new OperatorError('Name the policy to test: --product KEY or --policy FILE.');
  const baseline = await loadPolicy(options.baselineProduct, options.baseline);
  const { openFile } = await import('../import/file.ts');
  const { fileCases } = await import('../backtests/file-cases.ts');
  const { runBacktest } = await import('../backtests/run.ts');
  const { describeFindings } = await import('../backtests/report/describe.ts');

  const bytes = await openFile(callersPath(file));
  const cases = await fileCases(bytes, { candidate, baseline }, await withMapping(options));
  const findings = await runBacktest(cases);
  const { report, fairLending } = findings;
  for (const warning of report.warnings) console.error(warning);
  console.log(
    options.json ? JSON.stringify({ ...report, fairLending }) : describeFindings(findings),
  );
}
