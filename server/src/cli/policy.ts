import { Command } from 'commander';

type Actions = typeof import('./policy-actions.ts');

/** The compiler is loaded late, so that other commands do not wait for it. */
const actions = (): Promise<Actions> => import('./policy-actions.ts');

const JSON_OPTION = ['--json', 'print the result as JSON'] as const;

export function policyCommand(): Command {
  const policy = new Command('policy').description('keep policies in files');
  policy
    .command('check <files...>')
    .description('compile policy files, with no server')
    .option(...JSON_OPTION)
    .action(async (files, { json }) => (await actions()).check(files, { json, examples: false }));
  policy
    .command('test <files...>')
    .description('compile policy files and run their examples, with no server')
    .option(...JSON_OPTION)
    .action(async (files, { json }) => (await actions()).check(files, { json, examples: true }));
  policy
    .command('push <file>')
    .description('send a policy file to the server as a draft')
    .option('--publish', 'also publish it, if it has its approval or needs none')
    .option(...JSON_OPTION)
    .action(async (file, options) => (await actions()).push(file, options));
  policy
    .command('pull <product>')
    .description("print a product's live policy")
    .option('--number <number>', 'an earlier version')
    .option('--out <file>', 'write it to a file')
    .option(...JSON_OPTION)
    .action(async (product, options) => (await actions()).pull(product, options));
  return policy;
}
