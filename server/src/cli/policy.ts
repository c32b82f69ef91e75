import { Command } from 'commander';
import { run } from './run.ts';

type Actions = typeof import('./policy-actions.ts');

/** The compiler is loaded late, so that other commands do not wait for it. */
function act(
  options: { json?: boolean },
  action: (actions: Actions) => Promise<void>,
): Promise<void> {
  return run(options, async () => action(await import('./policy-actions.ts')));
}

const JSON_OPTION = ['--json', 'print the result as JSON'] as const;

export function policyCommand(): Command {
  const policy = new Command('policy').description('keep policies in files');
  policy
    .command('check <files...>')
    .description('compile policy files, with no server')
    .option(...JSON_OPTION)
    .action((files, options) =>
      act(options, ({ check }) => check(files, { ...options, examples: false })),
    );
  policy
    .command('test <files...>')
    .description('compile policy files and run their examples, with no server')
    .option(...JSON_OPTION)
    .action((files, options) =>
      act(options, ({ check }) => check(files, { ...options, examples: true })),
    );
  policy
    .command('push <file>')
    .description('send a policy file to the server as a draft')
    .option('--publish', 'also publish it, if it has its approval or needs none')
    .option('--replaces <number>', 'a version that went live since, and is to be replaced')
    .option(...JSON_OPTION)
    .action((file, options) => act(options, ({ push }) => push(file, options)));
  policy
    .command('pull <product>')
    .description("print a product's live policy")
    .option('--number <number>', 'an earlier version')
    .option('--out <file>', 'write it to a file')
    .option(...JSON_OPTION)
    .action((product, options) => act(options, ({ pull }) => pull(product, options)));
  return policy;
}
