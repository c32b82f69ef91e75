import { setFlagsFromString } from 'node:v8';
import { Command, InvalidArgumentError } from 'commander';
import { run } from './run.ts';

const WHERE = `
DATABASE_URL or DATA_DIR names the database, and MASTER_KEY or DATA_DIR the master key.
LENDGRAPH_URL and LENDGRAPH_API_KEY name a server. Given both, the database is read.`;

const JSON_HELP = 'print one JSON value';

export function auditCommand(): Command {
  const audit = new Command('audit')
    .description('export and verify the audit log, and replay decisions')
    .addHelpText('afterAll', WHERE)
    .hook('preAction', keepMemorySmall);
  audit
    .command('export')
    .description('write the log as JSON Lines, each line exactly the bytes of its leaf')
    .option('--out <file>', 'write to this file, not to stdout')
    .option('--after <index>', 'only events after this index', parseIndex)
    .option('--follow', 'keep writing new events until stopped')
    .option('--checkpoint-out <file>', 'save the checkpoint that covers exactly these events')
    .option('--json', 'with --out, print a summary as JSON')
    .action(async (options) => run(options, (await import('./audit/export.ts')).runExport));
  audit
    .command('checkpoint')
    .description('print the signed head of the log, to keep somewhere else')
    .option('--out <file>', 'write to this file, not to stdout')
    .option('--json', JSON_HELP)
    .action(async (options) => run(options, (await import('./audit/head.ts')).runCheckpoint));
  audit
    .command('public-key')
    .description('print the key that checks the signature of a checkpoint')
    .option('--json', JSON_HELP)
    .action(async (options) => run(options, (await import('./audit/head.ts')).runPublicKey));
  audit
    .command('verify')
    .description('check the live log, an export or a case file; the exit code is 1 on any fault')
    .argument('[file]', 'an export or a case file, or - for stdin')
    .option('--key <key>', 'the public key, or a file that holds it')
    .option('--checkpoint <file>', 'a checkpoint saved earlier; can be repeated', collect)
    .option('--after <index>', 'the --after with which the export was made', parseIndex)
    .option('--json', JSON_HELP)
    .action(async (file, options) =>
      run({ ...options, file }, (await import('./audit/verify.ts')).runVerify),
    );
  audit
    .command('replay')
    .description('evaluate past assessments again; the exit code is 1 if one comes out differently')
    .argument('[application-id]', 'only this application')
    .option('--json', JSON_HELP)
    .action(async (id, options) =>
      run({ ...options, id }, (await import('./audit/replay.ts')).runReplay),
    );
  audit
    .command('case-file')
    .description("download one application's evidence, which the log records")
    .argument('<application-id>', 'as the API and the console show it')
    .option('--out <file>', 'write to this file, not to stdout')
    .option('--json', JSON_HELP)
    .action(async (id, options) =>
      run({ ...options, id }, (await import('./audit/case-file.ts')).runCaseFile),
    );
  audit
    .command('adopt')
    .description('sign a broken log as it stands, under a new name, so that sealing goes on')
    .option('--yes', 'confirm it')
    .option('--json', JSON_HELP)
    .action(async (options) => run(options, (await import('./audit/head.ts')).runAdopt));
  return audit;
}

/** These commands stream short-lived objects, for which V8 would let its heap pass 300 MB. */
function keepMemorySmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=200');
}

function parseIndex(text: string): number {
  if (/^(-1|\d{1,15})$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give an event's index: a whole number from 0.");
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
